//@ rule: list.add-all.iterates
var list = []
list.addAll(2..1)
list.addAll("hé")
list.addAll({"k": "v"}.values)
System.print(list) //> [2, 1, h, é, v]
