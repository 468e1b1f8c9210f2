//@ rule: num.remainder.result
// Computing a - (a / b).truncate * b in numbers would give 0.
var huge = 1e22
System.print(huge % 7) //> 4
System.print(huge % 3) //> 1
System.print(9007199254740991 % 4294967296) //> 4294967295
