//@ rule: lexical.number.hex-capital-x
var lower = 0x1F + 1
var upper = 0X1F + 1 //! compile error
