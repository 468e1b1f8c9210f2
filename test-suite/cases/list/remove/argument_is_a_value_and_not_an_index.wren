//@ rule: list.remove.first-match, list.remove.absent
var list = [2, 1, 0]
list.remove(0)
list.remove(-1)
System.print(list) //> [2, 1]
