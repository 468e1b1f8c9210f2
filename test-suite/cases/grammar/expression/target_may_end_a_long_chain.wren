//@ rule: grammar.expression.assignment-target
var rows = {"top": [[1, 2]]}
(rows)["top"].toList[0][1] = 9
System.print(rows) //> {top: [[1, 9]]}
