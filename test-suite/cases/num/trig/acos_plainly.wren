//@ rule: num.trig.acos
System.print((0.5.acos - 1.047).abs < 0.001) //> true
