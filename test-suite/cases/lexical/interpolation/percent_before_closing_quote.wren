//@ rule: lexical.interpolation.bare-percent
//! compile error at line 4
var escaped = "100\%"
var bare = "100%"
