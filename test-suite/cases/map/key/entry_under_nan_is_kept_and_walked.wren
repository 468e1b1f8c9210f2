//@ rule: map.key.any-number, map.iterate.entries
// A table that finds a key by comparing it with itself loses this one when it is rebuilt or walked.
var map = {(0 / 0): "kept"}
for (n in 0...200) {
  map[n] = n
  if (n % 4 > 0) map.remove(n)
}
for (n in 0...200) map.remove(n)
System.print(map.count) //> 1
for (entry in map) System.print([entry.key.isNan, entry.value]) //> [true, kept]
