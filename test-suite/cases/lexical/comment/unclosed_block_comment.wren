//@ rule: lexical.comment.unbalanced
//! compile error at line 4
var done = true
/* never closed