//@ rule: expressions.assignment.call-target
var row = [1, 2]
[8, 9][0] = 5
Fn.new { row }.call()[1] = "two"
System.print(row) //> [1, two]
