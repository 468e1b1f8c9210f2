//@ rule: grammar.expression.map
var n = 0
var map = {1: n = 5, 2: n > 9 ? "big" : "small", 3: n + 1}
System.print([map[1], map[2], map[3]]) //> [5, small, 6]
