//@ rule: num.arithmetic.divide, num.arithmetic.rounding
var count = 49
System.print(count / 49 == 1) //> true
System.print(count * (1 / 49) == 1) //> false
