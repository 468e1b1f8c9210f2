//@ rule: list.plus.result
var cell = []
var both = [cell] + [cell]
cell.add("x")
System.print(both) //> [[x], [x]]
