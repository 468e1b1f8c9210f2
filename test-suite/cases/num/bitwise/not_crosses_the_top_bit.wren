//@ rule: num.bitwise.not
var top = 0x80000000
System.print(~top) //> 2147483647
System.print(~(top - 1)) //> 2147483648
System.print(~(~top)) //> 2147483648
