//@ rule: errors.compile-line.cut-escape, lexical.interpolation.bare-percent
//! compile error at line 4
var log = "first%
second"
