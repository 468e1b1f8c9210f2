//@ rule: num.trig.acos, num.accuracy.special-values
var over = 1.0000000000000002
System.print([over.acos, (-over).acos]) //> [nan, nan]
System.print([(1 / 0).acos, (0 / 0).acos]) //> [nan, nan]
