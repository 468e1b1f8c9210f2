//@ rule: num.bitwise.xor
System.print(12 ^ 10) //> 6
