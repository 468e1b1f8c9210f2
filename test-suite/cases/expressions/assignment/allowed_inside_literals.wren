//@ rule: expressions.assignment.positions, values.list.order
var n = 0
System.print([n = 1, n = n + 1]) //> [1, 2]
System.print({"k": n = n * 5}["k"]) //> 10
System.print("now %(n = n + 1)") //> now 11
