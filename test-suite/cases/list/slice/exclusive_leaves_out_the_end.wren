//@ rule: list.slice.exclusive
var list = ["a", "b", "c", "d", "e"]
System.print(list[0...1]) //> [a]
System.print(list[1...4]) //> [b, c, d]
