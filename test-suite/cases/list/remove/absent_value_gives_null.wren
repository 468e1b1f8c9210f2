//@ rule: list.remove.absent
var list = ["a", "b"]
System.print(list.remove("z")) //> null
System.print(list) //> [a, b]
System.print([].remove(0)) //> null
