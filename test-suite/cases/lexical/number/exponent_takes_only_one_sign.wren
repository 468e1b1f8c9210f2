//@ rule: lexical.number.exponent-plus, lexical.number.exponent-digits
var fine = 1e+2 - 1e-2
var twice = 1e+-2 //! compile error
