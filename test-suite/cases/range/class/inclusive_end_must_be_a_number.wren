//@ rule: range.class.creation
System.print(1..3) //> 1..3
System.print(1.."3") //! runtime error: Right hand side of range must be a number.
