//@ rule: num.arithmetic.negate
var height = 12.5
System.print(-height) //> -12.5
System.print(-(-height)) //> 12.5
System.print(height) //> 12.5
