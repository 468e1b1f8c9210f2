//@ rule: sequence.to-list.result
var rows = [[1], [2]]
rows.toList[1].add(3)
System.print(rows) //> [[1], [2, 3]]
