//@ rule: limits.number.accepted
System.print(1.7976931348623157e308 / Num.largest) //> 1
System.print(2.2250738585072014e-308 / Num.smallest) //> 1
