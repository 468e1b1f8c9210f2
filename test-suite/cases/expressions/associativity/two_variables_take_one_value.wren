//@ rule: expressions.associativity.assignment, expressions.assignment.value
var fore = 1
var aft = 2
fore = aft = 3
System.print(fore) //> 3
System.print(aft) //> 3
