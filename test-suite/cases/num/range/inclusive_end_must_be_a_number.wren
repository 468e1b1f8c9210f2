//@ rule: num.range.operand-type
var last = "3"
System.print((1..Num.fromString(last)).to) //> 3
1..last //! runtime error: Right hand side of range must be a number.
