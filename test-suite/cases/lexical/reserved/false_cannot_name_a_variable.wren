//@ rule: lexical.reserved.words
var untrue = 0
var false = 0 //! compile error
