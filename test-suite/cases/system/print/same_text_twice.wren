//@ rule: system.print.line
System.print("echo") //> echo
System.print("echo") //> echo
