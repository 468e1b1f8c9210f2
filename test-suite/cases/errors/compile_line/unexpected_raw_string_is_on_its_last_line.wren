//@ rule: errors.compile-line.string, lexical.raw.form
//! compile error at line 4
var log = 1 """first
second"""
