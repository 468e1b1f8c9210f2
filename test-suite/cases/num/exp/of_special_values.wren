//@ rule: num.exp.result, num.accuracy.special-values
System.print([0.exp, (-0).exp]) //> [1, 1]
System.print([(1 / 0).exp, (-1 / 0).exp]) //> [infinity, 0]
System.print((0 / 0).exp) //> nan
