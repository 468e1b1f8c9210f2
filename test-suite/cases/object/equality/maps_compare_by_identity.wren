//@ rule: object.equality.identity
var index = {"a": 1}
System.print([index == index, index == {"a": 1}]) //> [true, false]
