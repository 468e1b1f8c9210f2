//@ rule: errors.compile-line.string
//! compile error at line 4
var log = 1 "first
second %(2)
third"
