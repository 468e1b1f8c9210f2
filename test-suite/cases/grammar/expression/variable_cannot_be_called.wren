//@ rule: grammar.expression.arguments
var hail = Fn.new { "ahoy" }
hail.call()
hail() //! compile error
