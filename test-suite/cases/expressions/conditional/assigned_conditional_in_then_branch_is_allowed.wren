//@ rule: grammar.expression.conditional-branches
var gear = 0
System.print(true ? gear = false ? 1 : 2 : 3) //> 2
System.print(gear) //> 2
