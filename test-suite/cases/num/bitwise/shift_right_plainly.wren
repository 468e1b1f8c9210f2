//@ rule: num.bitwise.shift-right
System.print(13 >> 2) //> 3
