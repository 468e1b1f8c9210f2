//@ rule: num.rounding.floor
System.print(2.7.floor) //> 2
System.print((-2.2).floor) //> -3
System.print(5.floor) //> 5
