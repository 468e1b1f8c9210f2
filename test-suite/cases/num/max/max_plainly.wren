//@ rule: num.max.result
System.print(2.max(5)) //> 5
System.print(5.max(2)) //> 5
