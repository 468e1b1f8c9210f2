//@ rule: lexical.number.exponent-digits
var power = 3
var scaled = 2E-power //! compile error
