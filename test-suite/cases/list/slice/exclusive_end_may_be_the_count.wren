//@ rule: list.slice.exclusive
var list = [1, 2, 3]
System.print(list[0...list.count]) //> [1, 2, 3]
System.print(list[2...list.count]) //> [3]
