//@ rule: lexical.escape.unknown
var n = 1
System.print("\(n)") //! compile error
