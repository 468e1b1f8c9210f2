//@ rule: list.remove.first-match
var list = [1, 9, 2, 9, 9]
list.remove(9)
System.print(list) //> [1, 2, 9, 9]
