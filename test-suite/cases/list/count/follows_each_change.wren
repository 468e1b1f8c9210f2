//@ rule: list.count.result
var list = ["a"]
list.add("b")
list.insert(0, "c")
System.print(list.count) //> 3
list[0] = null
System.print(list.count) //> 3
list.removeAt(1)
System.print(list.count) //> 2
