//@ rule: num.min.result
System.print(2.min(5)) //> 2
System.print(5.min(2)) //> 2
