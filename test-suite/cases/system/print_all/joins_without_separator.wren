//@ rule: system.print-all.line
System.printAll([null, 2, ["x", "y"], "z"]) //> null2[x, y]z
