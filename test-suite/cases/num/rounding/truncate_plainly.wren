//@ rule: num.rounding.truncate
System.print(2.7.truncate) //> 2
System.print((-2.7).truncate) //> -2
