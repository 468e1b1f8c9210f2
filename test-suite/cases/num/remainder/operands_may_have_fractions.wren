//@ rule: num.remainder.result
System.print(7.75 % 2) //> 1.75
System.print(7 % 1.5) //> 1
System.print(0.875 % 0.25) //> 0.125
