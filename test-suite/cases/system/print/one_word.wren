//@ rule: system.print.line
System.print("hello") //> hello
