//@ rule: lexical.reserved.words
var build = null
var construct = null //! compile error
