//@ rule: string.search.empty
System.print("cleat".indexOf("", 3)) //> 3
System.print("cleat".indexOf("", -1)) //> 4
System.print("⚓".indexOf("", 1)) //> 1
