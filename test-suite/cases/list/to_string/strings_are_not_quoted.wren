//@ rule: list.to-string.format
System.print(["a, b", "\"", "]"]) //> [a, b, ", ]]
System.print([""]) //> []
System.print(["", ""]) //> [, ]
