//@ rule: limits.cost.map
// Converted to 32-bit integers, these keys are all 0.
var map = {}
for (i in 1..100000) {
  map[i / 1048576] = i
  map[i * 4294967296] = i
}
System.print([map.count, map[1 / 1024], map[4294967296]]) //> [200000, 1024, 1]
