//@ rule: num.from-string.hexadecimal
System.print([Num.fromString("0x2a"), Num.fromString("0X2A")]) //> [42, 42]
System.print(Num.fromString("0xaBcDeF")) //> 11259375
// Here the e is a digit, not an exponent.
System.print(Num.fromString("0x1e2")) //> 482
