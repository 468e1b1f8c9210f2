//@ rule: num.rounding.round
System.print(2.2.round) //> 2
System.print(2.7.round) //> 3
System.print((-2.7).round) //> -3
