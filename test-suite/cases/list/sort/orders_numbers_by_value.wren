//@ rule: list.sort.ascending
var list = [10, -2, 9, 0.5, 100, -1 / 0, 1 / 0]
System.print(list.sort()) //> [-infinity, -2, 0.5, 9, 10, 100, infinity]
