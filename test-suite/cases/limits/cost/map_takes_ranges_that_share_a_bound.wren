//@ rule: limits.cost.map
var map = {}
for (i in 1..100000) {
  map[0..i] = i
  map[-i..0] = i
}
System.print([map.count, map[0..7], map[-8..0]]) //> [200000, 7, 8]
