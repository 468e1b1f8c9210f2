//@ rule: num.classify.is-infinity
System.print((1 / 0).isInfinity) //> true
System.print((-1 / 0).isInfinity) //> true
System.print((Num.largest * 2).isInfinity) //> true
