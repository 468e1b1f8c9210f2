//@ rule: num.to-string.special
System.print((1 / 0).toString) //> infinity
System.print((-1 / 0).toString) //> -infinity
System.print((1 / 0).toString.count) //> 8
