//@ rule: list.slice.inclusive
var list = ["a", "b", "c", "d", "e"]
System.print(list[0..2]) //> [a, b, c]
System.print(list[1..3]) //> [b, c, d]
System.print(list[3..4]) //> [d, e]
