//@ rule: system.print.result
System.print(System.print(System.print(1) + 1) + 1)
//> 1
//> 2
//> 3
