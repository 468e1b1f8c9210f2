//@ rule: num.from-string.rounding
System.print(Num.fromString("9007199254740991") % 1000) //> 991
System.print(Num.fromString("0.30000000000000004") == 0.1 + 0.2) //> true
System.print(Num.fromString("3.14159265358979323846264338") - Num.pi) //> 0
