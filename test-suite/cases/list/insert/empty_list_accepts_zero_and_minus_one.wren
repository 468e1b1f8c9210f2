//@ rule: list.insert.position, list.insert.negative-index
var first = []
var second = []
first.insert(0, "x")
second.insert(-1, "y")
System.print([first, second]) //> [[x], [y]]
