//@ rule: map.clear.empties
// A port may keep some kinds of key apart from the rest, and must clear those too.
var keys = [null, true, false, 0, 1, -1, 0.5, "", "a", "__proto__", 1..2, 1...2, Num]
var map = {}
for (key in keys) map[key] = "old"
map.clear()
for (key in keys) if (map.containsKey(key) || map[key] != null) System.print("%(key) is left")
for (key in keys) map[key] = "new"
System.print(map.count) //> 13
