//@ rule: lexical.comment.unbalanced
var size = 1 /* closed */
size = 2 /* closed */ */ //! compile error
