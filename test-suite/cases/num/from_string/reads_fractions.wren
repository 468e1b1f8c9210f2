//@ rule: num.from-string.decimal
System.print(Num.fromString("6.125") * 8) //> 49
System.print(Num.fromString("-0.50")) //> -0.5
System.print(Num.fromString("0.1") - 0.1) //> 0
