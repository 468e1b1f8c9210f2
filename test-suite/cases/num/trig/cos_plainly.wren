//@ rule: num.trig.cos
System.print((1.cos - 0.540).abs < 0.001) //> true
