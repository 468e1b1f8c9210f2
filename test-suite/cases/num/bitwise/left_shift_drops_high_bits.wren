//@ rule: num.bitwise.shift-left
System.print(0xffffffff << 4) //> 4294967280
System.print(0x80000000 << 1) //> 0
System.print(0x12345678 << 16) //> 1450704896
