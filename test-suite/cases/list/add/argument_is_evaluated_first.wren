//@ rule: list.add.appends
var list = []
list.add(list.add(list.count) + 10)
System.print(list) //> [0, 10]
