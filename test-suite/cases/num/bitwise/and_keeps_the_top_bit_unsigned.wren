//@ rule: num.bitwise.and
var all = 0xffffffff
System.print(all & all) //> 4294967295
System.print(0xc0000001 & 0x80000003) //> 2147483649
