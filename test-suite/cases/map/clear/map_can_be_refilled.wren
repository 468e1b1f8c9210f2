//@ rule: map.clear.empties
var map = {}
for (n in 0...50) map[n] = "old"
map.clear()
map[7] = "new"
System.print([map.toList,map.count, map[8]]) //> [[7:new], 1, null]
