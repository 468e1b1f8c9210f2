//@ rule: lexical.number.hex
System.print(0xaB) //> 171
System.print(0x000000000000000000010 + 0) //> 16
