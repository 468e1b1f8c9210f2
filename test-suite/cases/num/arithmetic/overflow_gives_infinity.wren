//@ rule: num.arithmetic.overflow
var huge = 1e308
System.print([huge + huge, -huge - huge]) //> [infinity, -infinity]
System.print([huge * -2, huge / 0.5]) //> [-infinity, infinity]
