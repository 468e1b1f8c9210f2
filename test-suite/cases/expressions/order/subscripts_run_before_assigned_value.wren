//@ rule: expressions.order.assignment
var cells = [0, 0, 0]
var i = 0
cells[i = i + 1] = i = i + 1
System.print(cells) //> [0, 2, 0]
