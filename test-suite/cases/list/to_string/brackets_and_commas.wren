//@ rule: list.to-string.format
System.print([].toString) //> []
System.print([1].toString) //> [1]
System.print([1, 2.5, -3].toString) //> [1, 2.5, -3]
