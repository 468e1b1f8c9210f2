//@ rule: list.slice.backward
var list = ["a", "b", "c", "d"]
System.print(list[3..0]) //> [d, c, b, a]
System.print(list[2..1]) //> [c, b]
System.print(list) //> [a, b, c, d]
