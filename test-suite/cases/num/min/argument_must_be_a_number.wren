//@ rule: num.min.argument-type
var record
System.print(7.min(9)) //> 7
7.min(record) //! runtime error: Other value must be a number.
