//@ rule: map.key.range, map.class.size
// A hash that mixes the two bounds symmetrically sends all of these to one slot.
var map = {}
for (n in 1..20) {
  map[n..n] = n
  map[n...n] = -n
}
for (n in 1..20) map.remove(n..n)
System.print(map.count) //> 20
System.print((1..20).count {|n| map[n...n] == -n && !map.containsKey(n..n) }) //> 20
