//@ rule: num.from-string.hexadecimal
System.print([Num.fromString("-0x20"), Num.fromString("+0x20")]) //> [-32, 32]
System.print(Num.fromString("0x-20")) //> null
