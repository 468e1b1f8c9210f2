//@ rule: num.clamp.argument-type
// The lower bound alone would decide the result.
System.print(0.clamp(1, 9)) //> 1
0.clamp(1, false) //! runtime error: Max value must be a number.
