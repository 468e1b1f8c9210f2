//@ rule: list.slice.negative
var range = 1..-2
System.print(range.toList) //> [1, 0, -1, -2]
System.print(["a", "b", "c", "d", "e"][range]) //> [b, c, d]
