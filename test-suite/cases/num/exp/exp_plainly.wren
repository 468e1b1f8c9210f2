//@ rule: num.exp.result
System.print((1.exp - 2.718).abs < 0.001) //> true
