//@ rule: num.pow.no-real-result
System.print((-8).pow(0.5).isNan) //> true
System.print((-8).pow(1 / 3).isNan) //> true
