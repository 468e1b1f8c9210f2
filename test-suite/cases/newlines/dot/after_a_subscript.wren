//@ rule: newlines.dot.leading
var rows = [[1], [2, 3]]
System.print(rows[1]
  .count) //> 2
