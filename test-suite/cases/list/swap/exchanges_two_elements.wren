//@ rule: list.swap.exchanges
var list = ["a", "b", "c", "d"]
list.swap(0, 2)
System.print(list) //> [c, b, a, d]
list.swap(3, 1)
System.print(list) //> [c, d, a, b]
