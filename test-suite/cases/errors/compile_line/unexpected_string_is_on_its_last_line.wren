//@ rule: errors.compile-line.string
//! compile error at line 5
var log = 1 "first
second
third"
