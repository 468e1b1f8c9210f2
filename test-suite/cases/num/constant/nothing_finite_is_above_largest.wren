//@ rule: num.constant.largest, num.arithmetic.overflow
// Half a unit in the last place is just under 1e292.
System.print(Num.largest + 9e291 - Num.largest) //> 0
System.print((Num.largest + 1e292).isInfinity) //> true
