//@ rule: lexical.reserved.words
var pause = 5
var break = 5 //! compile error
