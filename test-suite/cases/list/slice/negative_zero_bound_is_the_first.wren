//@ rule: list.slice.negative, list.slice.backward
var list = [1, 2, 3]
System.print(list[-0..1]) //> [1, 2]
System.print(list[1..-0]) //> [2, 1]
System.print(list[0...-0]) //> []
