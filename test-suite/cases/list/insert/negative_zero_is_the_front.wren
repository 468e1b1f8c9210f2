//@ rule: list.insert.position
var list = ["b"]
list.insert(-0, "a")
System.print(list) //> [a, b]
