//@ rule: lexical.comment.block-hides-newlines
var fore = 1 /* This is
  not a newline. */ var aft = 2 //! compile error
