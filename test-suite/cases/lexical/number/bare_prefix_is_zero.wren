//@ rule: lexical.number.hex-without-digits
System.print(0x) //> 0
System.print(0x + 5) //> 5
