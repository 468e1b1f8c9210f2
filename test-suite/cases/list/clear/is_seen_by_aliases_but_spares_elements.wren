//@ rule: list.clear.empties
var inner = ["kept"]
var outer = [inner]
var alias = outer
outer.clear()
System.print([alias, inner]) //> [[], [kept]]
