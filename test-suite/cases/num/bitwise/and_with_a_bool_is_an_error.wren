//@ rule: num.bitwise.operand-type
var flags = 6
System.print(flags & 2) //> 2
flags & true //! runtime error: Right operand must be a number.
