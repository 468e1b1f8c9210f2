//@ rule: num.rounding.ceil
System.print(2.2.ceil) //> 3
System.print((-2.7).ceil) //> -2
System.print(5.ceil) //> 5
