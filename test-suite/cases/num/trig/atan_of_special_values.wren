//@ rule: num.trig.atan, num.accuracy.special-values
System.print([0.atan, (-0).atan]) //> [0, -0]
System.print([(1 / 0).atan / Num.pi, (-1 / 0).atan / Num.pi]) //> [0.5, -0.5]
System.print((0 / 0).atan) //> nan
