//@ rule: num.remainder.special, num.to-string.special
var endless = 1 / 0
System.print(6.5 % endless) //> 6.5
System.print([-6.5 % endless, 6.5 % -endless, -0 % endless]) //> [-6.5, 6.5, -0]
