//@ rule: list.sort.ascending
var list = [10, -2, 9, 0.5, 100, -1000, 1000]
System.print(list.sort()) //> [-1000, -2, 0.5, 9, 10, 100, 1000]
