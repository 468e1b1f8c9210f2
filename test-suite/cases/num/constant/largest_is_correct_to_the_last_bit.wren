//@ rule: num.constant.largest
// The difference shows the digits that printing hides.
System.print(Num.largest / 1e308) //> 1.7976931348623
System.print(Num.largest - 1.7976931348623157e308) //> 0
