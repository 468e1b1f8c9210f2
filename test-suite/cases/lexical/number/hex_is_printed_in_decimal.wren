//@ rule: lexical.number.hex
System.print(0x10) //> 16
System.print(0xff) //> 255
