//@ rule: expressions.assignment.value, expressions.assignment.positions, values.interpolation.order, values.list.order
var n = 0
System.print([n = 1, n = n + 1]) //> [1, 2]
System.print({"key": n = 7}["key"]) //> 7
System.print("%(n = n + 1) then %(n)") //> 8 then 8
