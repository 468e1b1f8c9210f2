//@ rule: num.pow.argument-type
// Digits in a string are not converted.
System.print(3.pow(2)) //> 9
3.pow("2") //! runtime error: Power value must be a number.
