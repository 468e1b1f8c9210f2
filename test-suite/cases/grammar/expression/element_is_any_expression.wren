//@ rule: grammar.expression.list, values.list.order
var n = 0
System.print([n = 4, n > 1 ? "big" : "small", n || 0, (1..n).count]) //> [4, big, 4, 4]
