//@ rule: num.range.operand-type
System.print(1..3) //> 1..3
System.print(1.."3") //! runtime error: Right hand side of range must be a number.
