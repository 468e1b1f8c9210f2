//@ rule: string.split.result
System.print("1:2:3".split(":")) //> [1, 2, 3]
System.print("x".split(":")) //> [x]
