//@ rule: values.list.elements
var nested = [1..3, [4, 5], [], "ab"]
System.print(nested.count) //> 4
System.print([nested[0] is Range] + nested[1..-1]) //> [true, [4, 5], [], ab]
