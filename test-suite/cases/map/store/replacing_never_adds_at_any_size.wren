//@ rule: map.store.replaces, map.class.size
var map = {}
for (n in 1..100) {
  map[n] = "first"
  map[n] = "second"
  map[1] = "second"
}
System.print([map.count, map.values.count {|value| value == "second" }]) //> [100, 100]
