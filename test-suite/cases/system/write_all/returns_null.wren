//@ rule: system.output.null-results
System.print(System.writeAll(["is "])) //> is null
