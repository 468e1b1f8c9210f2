//@ rule: num.log.binary
System.print((-8).log2.isNan) //> true
System.print((-1 / 0).log2.isNan) //> true
System.print((0 / 0).log2.isNan) //> true
