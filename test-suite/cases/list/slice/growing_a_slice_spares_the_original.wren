//@ rule: list.slice.copy
var original = [1, 2, 3, 4]
var front = original[0..1]
front.add("x")
System.print(original) //> [1, 2, 3, 4]
original.clear()
System.print(front) //> [1, 2, x]
