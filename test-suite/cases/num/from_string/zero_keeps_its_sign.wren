//@ rule: num.from-string.other-spellings
System.print(Num.fromString("-0")) //> -0
System.print(1 / Num.fromString("-0.0e5")) //> -infinity
