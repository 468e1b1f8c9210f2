//@ rule: list.remove-at.result
var list = [5, 1, 5]
list.removeAt(2)
System.print(list) //> [5, 1]
