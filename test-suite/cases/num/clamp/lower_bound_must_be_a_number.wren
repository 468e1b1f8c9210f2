//@ rule: num.clamp.argument-type
// null does not mean "no bound".
System.print(12.clamp(-1 / 0, 9)) //> 9
12.clamp(null, 9) //! runtime error: Min value must be a number.
