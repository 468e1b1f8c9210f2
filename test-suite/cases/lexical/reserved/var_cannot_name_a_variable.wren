//@ rule: lexical.reserved.words
var variance = 2
var var = 2 //! compile error
