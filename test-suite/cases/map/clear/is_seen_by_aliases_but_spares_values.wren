//@ rule: map.clear.empties
var inner = {"kept": 1}
var outer = {"inner": inner}
var alias = outer
outer.clear()
System.print([alias.count, inner["kept"]]) //> [0, 1]
