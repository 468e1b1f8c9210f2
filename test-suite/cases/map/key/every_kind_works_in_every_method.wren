//@ rule: map.key.types
for (key in [null, false, 2.5, "s", 1..2, Map]) {
  var map = {}
  map[key] = "v"
  System.print("%(map.count) %(map[key]) %(map.containsKey(key)) %(map.remove(key)) %(map.count)")
}
//> 1 v true v 0
//> 1 v true v 0
//> 1 v true v 0
//> 1 v true v 0
//> 1 v true v 0
//> 1 v true v 0
