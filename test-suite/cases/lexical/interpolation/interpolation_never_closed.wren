//@ rule: lexical.interpolation.one-expression
//! compile error at line 4
var whole = "%((1 + 2))"
var open = "%((1 + 2)