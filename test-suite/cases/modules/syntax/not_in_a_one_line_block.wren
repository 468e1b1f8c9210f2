//@ rule: grammar.block.no-statement-in-expression-body
// Such a block holds a single expression.
var load = Fn.new { import "./tools" } //! compile error
