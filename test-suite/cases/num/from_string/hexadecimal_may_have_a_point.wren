//@ rule: num.from-string.hexadecimal-fraction
System.print(Num.fromString("0x2.4")) //> 2.25
System.print([Num.fromString("0x.c"), Num.fromString("0xc.")]) //> [0.75, 12]
