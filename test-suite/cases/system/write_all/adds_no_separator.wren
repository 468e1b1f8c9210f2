//@ rule: system.write-all.elements
System.writeAll([1, "b", [3, 4]])
System.writeAll(5..7)
System.print(".") //> 1b[3, 4]567.
