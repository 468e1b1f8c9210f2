//@ rule: grammar.block.no-statement-in-expression-body
// A one-line body holds an expression.
var make = Fn.new { class Extra {} } //! compile error
