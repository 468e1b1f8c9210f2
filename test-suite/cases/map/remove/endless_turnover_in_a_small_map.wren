//@ rule: map.class.size
// The map stays small while every slot of its table is used and vacated.
var map = {"anchor": true}
for (n in 0...500) {
  map[n] = n
  if (map.remove(n) != n) System.print("lost %(n)")
}
System.print([map["absent"], map.remove(499)]) //> [null, null]
map["late"] = 1
System.print([map.count, map["late"], map["anchor"]]) //> [2, 1, true]
