//@ rule: list.clear.empties
var list = (1..100).toList
list.clear()
list.add("b")
list.insert(0, "a")
System.print(list) //> [a, b]
