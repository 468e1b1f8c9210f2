//@ rule: map.key.types
for (key in [null, false, 2.5, "s", 1..2, Map]) {
  var map = {}
  map[key] = "v"
  var found = "%(map.count) %(map[key]) %(map.containsKey(key))"
  var removed = map.remove(key)
  System.print("%(found) %(removed) %(map.count)")
}
//> 1 v true v 0
//> 1 v true v 0
//> 1 v true v 0
//> 1 v true v 0
//> 1 v true v 0
//> 1 v true v 0
