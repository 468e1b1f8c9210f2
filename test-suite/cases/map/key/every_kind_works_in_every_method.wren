//@ rule: map.key.types
for (key in [null, false, 2.5, "s", 1..2, Map]) {
  var map = {}
  map[key] = "v"
  System.print("%(map.toString) %(map[key]) %(map.containsKey(key)) %(map.remove(key)) %(map)")
}
//> {null: v} v true v {}
//> {false: v} v true v {}
//> {2.5: v} v true v {}
//> {s: v} v true v {}
//> {1..2: v} v true v {}
//> {Map: v} v true v {}
