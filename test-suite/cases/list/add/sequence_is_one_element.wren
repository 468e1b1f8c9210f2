//@ rule: list.add.appends
var list = [0]
list.add([1, 2])
list.add(3..4)
System.print(list) //> [0, [1, 2], 3..4]
