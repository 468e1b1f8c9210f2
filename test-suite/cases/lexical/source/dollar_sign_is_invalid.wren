//@ rule: lexical.source.invalid-byte
var price = "$5"
var $cost = 5 //! compile error
