//@ rule: string.count.code-points
System.print(["".count, "a".count, "two words".count]) //> [0, 1, 9]
System.print("\t\r\n".count) //> 3
