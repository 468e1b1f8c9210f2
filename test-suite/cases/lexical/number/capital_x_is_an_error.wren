//@ rule: lexical.number.hex
var lower = 0x1F + 1
var upper = 0X1F + 1 //! compile error
