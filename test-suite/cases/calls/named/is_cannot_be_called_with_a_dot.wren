//@ rule: lexical.reserved.words
var good = 1 is Num
var bad = 1.is(Num) //! compile error
