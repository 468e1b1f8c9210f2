//@ rule: num.trig.atan
System.print([1.atan / Num.pi, (-1).atan / Num.pi]) //> [0.25, -0.25]
System.print((2.atan * 1e9).round) //> 1107148718
