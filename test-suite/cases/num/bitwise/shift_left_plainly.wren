//@ rule: num.bitwise.shift-left
System.print(3 << 2) //> 12
