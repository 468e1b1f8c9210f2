//@ rule: map.iterate.entries, map.remove.present
var map = {}
for (n in 0...10) map[n] = n
for (n in [0, 3, 4, 9]) map.remove(n)
var visits = List.filled(10, 0)
for (entry in map) visits[entry.key] = visits[entry.key] + 1
System.print(visits) //> [0, 1, 1, 0, 0, 1, 1, 1, 1, 0]
