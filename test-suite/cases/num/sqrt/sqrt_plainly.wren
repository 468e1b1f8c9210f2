//@ rule: num.sqrt.result
System.print(49.sqrt) //> 7
System.print(0.25.sqrt) //> 0.5
