//@ rule: num.constant.nan, num.equality.nan
System.print(Num.nan) //> nan
System.print(Num.nan.type) //> Num
System.print([Num.nan.isNan, Num.nan == Num.nan]) //> [true, false]
