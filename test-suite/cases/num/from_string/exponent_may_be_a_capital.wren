//@ rule: num.from-string.other-spellings
System.print(Num.fromString("15E2")) //> 1500
System.print(Num.fromString("-1.5E-01")) //> -0.15
