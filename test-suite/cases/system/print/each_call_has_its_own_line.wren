//@ rule: system.print.line
System.print("first") //> first
System.print("second") //> second
System.print("third") //> third
