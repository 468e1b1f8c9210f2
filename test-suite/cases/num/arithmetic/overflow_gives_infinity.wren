//@ rule: num.arithmetic.overflow
var huge = 1e308
System.print([huge + huge, -huge - huge].map {|result| result.isInfinity && result.sign }.toList) //> [1, -1]
System.print([huge * -2, huge / 0.5].map {|result| result.isInfinity && result.sign }.toList) //> [-1, 1]
