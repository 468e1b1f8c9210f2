//@ rule: num.trig.sin
System.print((1.sin - 0.841).abs < 0.001) //> true
