//@ rule: list.index-of.result
var list = ["a", "b", "c"]
list.removeAt(-1)
System.print(list.indexOf("c")) //> -1
list.removeAt(0)
System.print(list.indexOf("b")) //> 0
