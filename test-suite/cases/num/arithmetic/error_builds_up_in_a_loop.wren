//@ rule: num.arithmetic.rounding, num.to-string.digits
var total = 0
for (i in 1..10) total = total + 0.1
System.print(1 - total) //> 1.1102230246252e-16
