//@ rule: system.write-all.elements
System.writeAll([])
System.print("only line") //> only line
