//@ rule: num.bitwise.conversion
System.print([-0.9 | 0, -0 | -0]) //> [0, 0]
System.print(4294967295.9 | 0) //> 4294967295
System.print(1 << 31.9) //> 2147483648
