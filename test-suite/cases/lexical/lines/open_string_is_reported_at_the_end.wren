//@ rule: lexical.lines.unterminated
//! compile error at line 5
var motto = "steady
as she
goes