//@ rule: map.class.size
// The place of a removed entry must not look like an entry for null or false.
var map = {null: 1, false: 2, "other": 3}
map.remove(null)
map.remove(false)
System.print([map.containsKey(null), map.containsKey(false)]) //> [false, false]
for (entry in map) System.print(entry) //> other:3
