//@ rule: num.arithmetic.rounding, num.to-string.digits
var sum = 0.1 + 0.2
System.print(sum == 0.3) //> false
System.print(sum - 0.3) //> 5.5511151231258e-17
