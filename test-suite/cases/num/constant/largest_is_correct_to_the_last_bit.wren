//@ rule: num.constant.largest
// The difference shows the digits that printing hides.
System.print(Num.largest) //> 1.7976931348623e+308
System.print(Num.largest - 1.7976931348623157e308) //> 0
