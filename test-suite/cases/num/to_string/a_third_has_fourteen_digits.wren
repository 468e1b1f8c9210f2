//@ rule: num.to-string.plain
System.print(1 / 3) //> 0.33333333333333
System.print(0.1 + 0.2) //> 0.3
