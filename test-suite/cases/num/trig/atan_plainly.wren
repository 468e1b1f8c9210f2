//@ rule: num.trig.atan
System.print((1.atan - 0.785).abs < 0.001) //> true
