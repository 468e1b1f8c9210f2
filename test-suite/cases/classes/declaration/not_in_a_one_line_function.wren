//@ rule: classes.declaration.placement
// A one-line body holds an expression.
var make = Fn.new { class Extra {} } //! compile error
