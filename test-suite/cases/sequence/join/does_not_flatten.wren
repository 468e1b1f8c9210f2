//@ rule: sequence.join.result
var rows = [[1, 2], [], [3]]
System.print(rows.join(";")) //> [1, 2];[];[3]
