//@ rule: num.compare.operand-type, num.compare.nan
var lost = 0 / 0
System.print(lost < 1) //> false
lost < [] //! runtime error: Right operand must be a number.
