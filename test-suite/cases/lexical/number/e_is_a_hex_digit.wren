//@ rule: lexical.number.hex
System.print(0x1e2) //> 482
System.print(0x1e-2) //> 28
System.print(0x1e+2) //> 32
