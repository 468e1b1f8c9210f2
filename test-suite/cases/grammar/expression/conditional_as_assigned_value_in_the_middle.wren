//@ rule: grammar.expression.conditional-branches
var inner
var outer = true ? inner = false ? 1 : 2 : 3
System.print([inner, outer]) //> [2, 2]
