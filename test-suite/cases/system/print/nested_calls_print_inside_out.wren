//@ rule: system.print.line
System.print(System.print(System.print(1) + 1) + 1)
//> 1
//> 2
//> 3
