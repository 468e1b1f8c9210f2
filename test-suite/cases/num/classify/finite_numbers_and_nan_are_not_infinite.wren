//@ rule: num.classify.is-infinity
System.print([0.isInfinity, 2.5.isInfinity]) //> [false, false]
System.print([Num.largest.isInfinity, (-Num.largest).isInfinity]) //> [false, false]
System.print((0 / 0).isInfinity) //> false
