//@ rule: values.list.order
var n = 0
System.print([n = n + 1, [n = n * 10, n], n = n + 1]) //> [1, [10, 10], 11]
