//@ rule: expressions.conditional.selects, expressions.assignment.call-target
var odd = [0]
var even = [0]
for (n in 1..4) (n % 2 == 0 ? even : odd)[0] = n
System.print([odd, even]) //> [[3], [4]]
