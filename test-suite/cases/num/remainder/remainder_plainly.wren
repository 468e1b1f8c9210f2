//@ rule: num.remainder.result
System.print(7 % 3) //> 1
System.print(6 % 3) //> 0
System.print(2 % 5) //> 2
