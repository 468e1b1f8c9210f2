//@ rule: grammar.brace.in-expression
// The braces are read as a map literal whose key has no colon.
var later = Fn.new { System.clock }
var sooner = { System.clock } //! compile error
