//@ rule: num.max.argument-type
// Digits in a string are not converted.
System.print(7.max(9)) //> 9
7.max("9") //! runtime error: Other value must be a number.
