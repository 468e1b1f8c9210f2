//@ rule: lexical.reserved.words
var build
var construct //! compile error
