//@ rule: lexical.number.hex-capital-digits
System.print(0xaB) //> 171
System.print(0x000000000000000000010 + 0) //> 16
