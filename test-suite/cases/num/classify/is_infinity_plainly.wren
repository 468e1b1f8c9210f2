//@ rule: num.classify.is-infinity
System.print((1 / 0).isInfinity) //> true
System.print(3.isInfinity) //> false
