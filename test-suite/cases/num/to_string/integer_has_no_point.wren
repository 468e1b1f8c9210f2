//@ rule: num.to-string.fixed
System.print(58.0.toString) //> 58
System.print((-58).toString) //> -58
System.print((14.5 * 4).toString) //> 58
