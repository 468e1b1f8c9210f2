//@ rule: limits.number.refused
var largest = 1.7976931348623158e308
var beyond = 1.7976931348623159e308 //! compile error
