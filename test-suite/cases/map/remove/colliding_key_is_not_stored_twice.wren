//@ rule: map.class.size, map.store.replaces
// These ranges are likely to collide, so the later ones lie beyond the removed ones.
var map = {}
for (n in 1..6) map[n..n] = "old"
map.remove(1..1)
map.remove(3..3)
map[6..6] = "new"
System.print(map.count) //> 4
System.print(map.keys.count) //> 4
System.print(map.remove(6..6)) //> new
System.print(map[6..6]) //> null
