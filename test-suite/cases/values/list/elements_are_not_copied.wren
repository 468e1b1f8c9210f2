//@ rule: values.list.elements
var row = []
var grid = [row, row]
row.add("x")
System.print(grid) //> [[x], [x]]
