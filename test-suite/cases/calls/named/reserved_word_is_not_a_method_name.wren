//@ rule: lexical.reserved.words
var good = 1.type
var bad = 1.class //! compile error
