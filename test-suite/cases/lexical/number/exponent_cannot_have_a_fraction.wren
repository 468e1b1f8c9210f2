//@ rule: lexical.number.exponent
var whole = 1e2 * 2
var part = 1e2.5 * 2 //! compile error
