//@ rule: num.bitwise.or
System.print(12 | 10) //> 14
