//@ rule: num.trig.asin, num.accuracy.special-values
var over = 1.0000000000000002
System.print([over.asin, (-over).asin]) //> [nan, nan]
System.print([(1 / 0).asin, (0 / 0).asin]) //> [nan, nan]
