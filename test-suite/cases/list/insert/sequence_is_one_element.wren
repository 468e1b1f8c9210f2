//@ rule: list.insert.position
var list = [1, 4]
list.insert(1, [2, 3])
System.print(list) //> [1, [2, 3], 4]
