//@ rule: num.bitwise.operand-type
var unset = null
System.print(4 | (unset || 0)) //> 4
4 | unset //! runtime error: Right operand must be a number.
