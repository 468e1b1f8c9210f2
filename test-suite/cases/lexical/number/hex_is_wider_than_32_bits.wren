//@ rule: lexical.number.hex
System.print(0x80000000) //> 2147483648
System.print(0xffffffff + 1) //> 4294967296
System.print(0x10000000000) //> 1099511627776
System.print(0x1fffffffffffff == 0x20000000000000 - 1) //> true
