//@ rule: num.from-string.decimal, num.from-string.overflow, num.from-string.underflow
System.print([Num.fromString("0e999"), Num.fromString("0e-999")]) //> [0, 0]
System.print(Num.fromString("0.001e310")) //> 1e+307
System.print(Num.fromString("1000e-310")) //> 1e-307
