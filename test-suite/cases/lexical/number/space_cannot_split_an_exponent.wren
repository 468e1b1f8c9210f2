//@ rule: lexical.number.exponent-digits
var joined = -2e3
var split = -2e 3 //! compile error
