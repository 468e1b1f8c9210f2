//@ rule: list.sort.in-place
var list = [2, 3, 1]
System.print(list.sort() == list) //> true
System.print(list) //> [1, 2, 3]
System.print(list.sort {|a, b| b < a } == list) //> true
System.print(list) //> [3, 2, 1]
