//@ rule: grammar.expression.conditional-branches
var left = 0
var right = 0
true ? left = 1 : (right = 1)
false ? left = 2 : (right = 2)
System.print([left, right]) //> [1, 2]
