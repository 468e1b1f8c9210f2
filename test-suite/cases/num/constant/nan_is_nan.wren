//@ rule: num.constant.nan
System.print(Num.nan.isNan) //> true
