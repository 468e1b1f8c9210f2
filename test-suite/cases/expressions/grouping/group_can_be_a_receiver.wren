//@ rule: expressions.primary.grouping
System.print((3 - 10).abs) //> 7
System.print(("ab" + "cd")[2]) //> c
System.print((null || [1, 2]).count) //> 2
System.print((false ? "no" : "three").count) //> 5
