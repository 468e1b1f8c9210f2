//@ rule: num.bitwise.or
var top = 0x80000000
System.print(top | 0) //> 2147483648
System.print(0x7fffffff | top) //> 4294967295
