//@ rule: num.bitwise.shift-right
System.print(0x80000000 >> 1) //> 1073741824
System.print(0xffffffff >> 31) //> 1
System.print(0xffffffff >> 0) //> 4294967295
