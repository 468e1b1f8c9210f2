//@ rule: lexical.reserved.words
var great = true
var super = true //! compile error
