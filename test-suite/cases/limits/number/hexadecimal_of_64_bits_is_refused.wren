//@ rule: limits.number.refused
var topBit = 0x8000000000000000 //! compile error
