//@ rule: system.write-all.elements
System.print(System.writeAll(["is "])) //> is null
