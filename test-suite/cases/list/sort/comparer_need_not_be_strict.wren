//@ rule: list.sort.non-strict
var list = [3, 1, 3, 2, 1, 3]
System.print(list.sort {|a, b| a <= b }) //> [1, 1, 2, 3, 3, 3]
System.print(list.sort {|a, b| a >= b }) //> [3, 3, 3, 2, 1, 1]
