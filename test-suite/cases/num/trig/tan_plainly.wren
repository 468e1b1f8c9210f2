//@ rule: num.trig.tan
System.print((1.tan - 1.557).abs < 0.001) //> true
