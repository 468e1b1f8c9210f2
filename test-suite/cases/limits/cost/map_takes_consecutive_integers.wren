//@ rule: limits.cost.map
// As doubles, these keys all have the same low 32 bits.
var map = {}
for (i in 0...200000) map[i] = i
System.print([map.count, map[199999]]) //> [200000, 199999]
