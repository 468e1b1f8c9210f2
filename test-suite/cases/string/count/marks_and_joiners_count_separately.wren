//@ rule: string.count.code-points
System.print("a\u030a".count) //> 2
System.print("\U0001f426\u200d\u2b1b".count) //> 3
