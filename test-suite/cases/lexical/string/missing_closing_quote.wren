//@ rule: lexical.string.unterminated
//! compile error at line 4
var closed = "yes"
var open = "no