//@ rule: num.log.binary
System.print((8.log2 - 3).abs < 0.001) //> true
