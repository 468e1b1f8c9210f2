//@ rule: list.slice.copy
var original = [1, 2, 3]
var copy = original[0..-1]
copy[0] = "copy"
original[2] = "original"
System.print(original) //> [1, 2, original]
System.print(copy) //> [copy, 2, 3]
