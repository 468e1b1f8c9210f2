//@ rule: num.from-string.hexadecimal
System.print(Num.fromString("0xffffffff") + 1) //> 4294967296
System.print(Num.fromString("0x1" + "0" * 16)) //> 1.844674407371e+19
