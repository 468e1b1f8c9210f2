//@ rule: string.search.empty
System.print(["ketch".startsWith(""), "".startsWith("")]) //> [true, true]
System.print(["ketch".endsWith(""), "".endsWith("")]) //> [true, true]
