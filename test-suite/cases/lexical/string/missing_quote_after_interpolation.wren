//@ rule: lexical.string.unterminated
//! compile error at line 4
var count = 2
var label = "%(count) bells