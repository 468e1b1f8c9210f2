//@ rule: num.trig.sin, num.accuracy.special-values
System.print([0.sin, (-0).sin]) //> [0, -0]
System.print([(1 / 0).sin, (-1 / 0).sin, (0 / 0).sin]) //> [nan, nan, nan]
