//@ rule: lexical.number.fraction
var near = 1.5 + 1
var apart = 1. 5 + 1 //! compile error
