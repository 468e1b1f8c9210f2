//@ rule: num.constant.infinity
System.print(Num.infinity.isInfinity) //> true
System.print(Num.infinity == 1 / 0) //> true
System.print(Num.infinity > Num.largest) //> true
