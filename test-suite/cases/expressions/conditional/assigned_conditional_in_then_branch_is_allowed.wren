//@ rule: expressions.conditional.nested-in-then
var gear = 0
System.print(true ? gear = false ? 1 : 2 : 3) //> 2
System.print(gear) //> 2
