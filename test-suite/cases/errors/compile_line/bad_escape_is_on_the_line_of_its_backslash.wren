//@ rule: errors.compile-line.escape, lexical.escape.unknown
//! compile error at line 4
var log = "first
second \q
third"
