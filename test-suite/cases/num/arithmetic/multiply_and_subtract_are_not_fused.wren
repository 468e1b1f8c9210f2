//@ rule: num.arithmetic.rounding
// A fused operation would leave about 5.6e-17.
var tenth = 0.1
System.print(tenth * 10 - 1) //> 0
