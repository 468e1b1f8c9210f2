//@ rule: grammar.brace.in-expression
var action = { System.print("hi") } //! compile error
