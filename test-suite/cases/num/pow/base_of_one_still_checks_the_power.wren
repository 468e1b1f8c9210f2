//@ rule: num.pow.argument-type
// The power could not change the result, but it is checked.
System.print(1.pow(7)) //> 1
1.pow(null) //! runtime error: Power value must be a number.
