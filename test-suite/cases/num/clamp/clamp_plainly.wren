//@ rule: num.clamp.result
System.print(1.clamp(2, 4)) //> 2
System.print(3.clamp(2, 4)) //> 3
System.print(9.clamp(2, 4)) //> 4
