//@ rule: num.from-string.words
System.print(Num.fromString("nan").isNan) //> true
System.print([Num.fromString("NaN"), Num.fromString("-nan"), Num.fromString(" +NAN ")]) //> [nan, nan, nan]
