//@ rule: list.insert.negative-index
var list = ["a", "b", "c"]
list.insert(-2, list.removeAt(0))
System.print(list) //> [b, a, c]
