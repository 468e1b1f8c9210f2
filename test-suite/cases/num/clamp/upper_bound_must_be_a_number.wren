//@ rule: num.clamp.argument-type
var ceiling = "9"
System.print(5.clamp(1, 9)) //> 5
5.clamp(1, ceiling) //! runtime error: Max value must be a number.
