//@ rule: newlines.declaration.after-keyword
var //! compile error
  tiller = 1
