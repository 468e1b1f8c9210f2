//@ rule: num.bitwise.not
System.print(~0) //> 4294967295
System.print(~10) //> 4294967285
System.print(~4294967295) //> 0
