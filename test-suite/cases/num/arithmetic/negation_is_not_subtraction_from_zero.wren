//@ rule: num.arithmetic.negate, num.arithmetic.subtract, num.to-string.special
var zero = 0
System.print(-zero) //> -0
System.print(0 - zero) //> 0
System.print(-(-zero)) //> 0
