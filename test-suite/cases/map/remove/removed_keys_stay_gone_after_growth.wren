//@ rule: map.class.size
var map = {}
for (n in 0...10) map[n] = n
for (n in 0...5) map.remove(n)
for (n in 10...100) map[n] = n
System.print([map.count, map.keys.count]) //> [95, 95]
for (element in (0...100).where {|n| !map.containsKey(n) }) System.print(element)
//> 0
//> 1
//> 2
//> 3
//> 4
