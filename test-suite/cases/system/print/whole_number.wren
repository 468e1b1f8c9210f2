//@ rule: system.print.line
System.print(42) //> 42
