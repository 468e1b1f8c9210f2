//@ rule: list.slice.negative
var list = (10..14).toList
System.print(list[-3..-1]) //> [12, 13, 14]
System.print(list[-5...-3]) //> [10, 11]
