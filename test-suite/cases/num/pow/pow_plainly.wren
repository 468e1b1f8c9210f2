//@ rule: num.pow.result
System.print((2.pow(5) - 32).abs < 0.001) //> true
