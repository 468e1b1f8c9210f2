//@ rule: num.trig.cos, num.accuracy.special-values
System.print([0.cos, (-0).cos]) //> [1, 1]
System.print([(1 / 0).cos, (-1 / 0).cos, (0 / 0).cos]) //> [nan, nan, nan]
