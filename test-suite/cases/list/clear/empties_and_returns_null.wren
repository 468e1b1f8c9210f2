//@ rule: list.clear.empties, calls.named.core-null
var list = [1, 2, 3]
System.print(list.clear()) //> null
System.print([list, list.count, list.isEmpty]) //> [[], 0, true]
