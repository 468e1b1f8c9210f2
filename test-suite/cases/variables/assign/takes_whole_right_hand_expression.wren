//@ rule: expressions.assignment.value, expressions.precedence.conditional-over-assignment
var pick = null
pick = null || 2 > 1 ? "big" : "small"
System.print(pick) //> big
System.print((pick = 4) + 1) //> 5
System.print(pick) //> 4
