//@ rule: lexical.reserved.words
var domestic = false
var foreign = true //! compile error
