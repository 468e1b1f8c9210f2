//@ rule: list.slice.negative
var range = 1..-2
System.print(range.toList) //> [1, 0, -1, -2]
System.print("abcde".toList[range]) //> [b, c, d]
