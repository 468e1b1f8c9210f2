//@ rule: num.constant.smallest
var half = Num.smallest / 2
System.print(half) //> 1.1125369292536e-308
System.print(0 < half && half < Num.smallest) //> true
