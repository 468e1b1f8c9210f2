//@ rule: list.add.appends
var list = [0]
list.add([1, 2])
list.add(3..4)
System.print([list.count, list[1], list[2] is Range]) //> [3, [1, 2], true]
