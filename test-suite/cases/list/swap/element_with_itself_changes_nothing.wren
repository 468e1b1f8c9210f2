//@ rule: list.swap.exchanges, list.swap.negative-index
var list = [1, 2]
list.swap(0, 0)
list.swap(1, -1)
System.print(list) //> [1, 2]
