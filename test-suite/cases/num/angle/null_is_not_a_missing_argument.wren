//@ rule: num.angle.argument-type
// atan and atan(_) are different methods.
System.print(0.atan) //> 0
0.atan(null) //! runtime error: x value must be a number.
