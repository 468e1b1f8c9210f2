//@ rule: grammar.expression.conditional-branches
var best = 0
for (jump in [3, 7, 5]) jump > best ? best = jump : null
System.print(best) //> 7
