//@ rule: list.times.result
var list = [1]
var copy = list * 1
copy.add(2)
list * 3
System.print([list, copy]) //> [[1], [1, 2]]
