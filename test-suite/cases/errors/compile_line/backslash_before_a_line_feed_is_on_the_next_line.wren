//@ rule: errors.compile-line.cut-escape, lexical.escape.unknown
//! compile error at line 4
var log = "first\
second"
