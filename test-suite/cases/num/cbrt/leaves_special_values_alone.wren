//@ rule: num.cbrt.result, num.accuracy.special-values
System.print([0.cbrt, (-0).cbrt]) //> [0, -0]
System.print([(1 / 0).cbrt, (-1 / 0).cbrt]) //> [infinity, -infinity]
System.print((0 / 0).cbrt) //> nan
