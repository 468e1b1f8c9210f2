//@ rule: errors.compile-line.cut-escape, lexical.escape.too-few-digits
//! compile error at line 4
var log = "first\u12
second"
