//@ rule: list.plus.result
var list = [1, 2]
System.print(list + list) //> [1, 2, 1, 2]
