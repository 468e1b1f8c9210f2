//@ rule: lexical.comment.unbalanced
//! compile error at line 3
class Raft {} /* almost *