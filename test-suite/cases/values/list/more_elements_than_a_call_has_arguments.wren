//@ rule: values.list.elements
var many = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
System.print([many.count, many[16], many.reduce {|a, b| a + b }]) //> [20, 17, 210]
