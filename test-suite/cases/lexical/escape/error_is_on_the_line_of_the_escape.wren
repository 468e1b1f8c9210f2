//@ rule: lexical.escape.unknown, lexical.lines.counting
//! compile error at line 4
var letter = "Dear harbour master,
the \quay is flooded.
Yours"
