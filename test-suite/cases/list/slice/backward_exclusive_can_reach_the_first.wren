//@ rule: list.slice.backward
var list = [1, 2, 3]
System.print(list[-1...-list.count - 1]) //> [3, 2, 1]
System.print(list[0...-4]) //> [1]
