//@ rule: lexical.reserved.method-names
var good = 1 is Num
var bad = 1.is(Num) //! compile error
