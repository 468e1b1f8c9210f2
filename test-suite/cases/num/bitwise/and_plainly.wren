//@ rule: num.bitwise.and
System.print(12 & 10) //> 8
