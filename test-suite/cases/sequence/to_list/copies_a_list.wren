//@ rule: sequence.to-list.result
var original = [1, 2]
var copy = original.toList
copy[0] = "changed"
original.add(3)
System.print(original) //> [1, 2, 3]
System.print(copy) //> [changed, 2]
