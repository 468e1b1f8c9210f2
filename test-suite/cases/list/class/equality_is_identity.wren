//@ rule: object.equality.identity
var list = [1, 2]
System.print([list == list, list != list]) //> [true, false]
System.print([list == [1, 2], list != [1, 2]]) //> [false, true]
System.print([] == []) //> false
