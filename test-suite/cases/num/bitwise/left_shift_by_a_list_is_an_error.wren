//@ rule: num.bitwise.operand-type
var counts = [3]
System.print(1 << counts[0]) //> 8
1 << counts //! runtime error: Right operand must be a number.
