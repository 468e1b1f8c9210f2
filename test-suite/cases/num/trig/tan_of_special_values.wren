//@ rule: num.trig.tan, num.accuracy.special-values
System.print([0.tan, (-0).tan]) //> [0, -0]
System.print([(1 / 0).tan, (-1 / 0).tan, (0 / 0).tan]) //> [nan, nan, nan]
