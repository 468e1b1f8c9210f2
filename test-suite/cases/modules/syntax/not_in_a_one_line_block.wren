//@ rule: modules.syntax.position
// Such a block holds a single expression.
var load = Fn.new { import "./tools" } //! compile error
