//@ rule: list.swap.negative-index
var list = [1, 2, 3]
list.swap(-1, 0)
System.print(list) //> [3, 2, 1]
list.swap(-2, -3)
System.print(list) //> [2, 3, 1]
