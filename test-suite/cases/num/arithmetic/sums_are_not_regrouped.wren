//@ rule: num.arithmetic.rounding
var big = 1e17
System.print(1 + big - big) //> 0
System.print(1 + (big - big)) //> 1
