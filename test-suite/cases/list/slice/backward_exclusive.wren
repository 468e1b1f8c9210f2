//@ rule: list.slice.backward
var list = ["a", "b", "c", "d"]
System.print(list[3...0]) //> [d, c, b]
System.print(list[1...0]) //> [b]
