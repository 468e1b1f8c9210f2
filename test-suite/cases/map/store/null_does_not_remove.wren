//@ rule: map.store.replaces
var map = {"k": 1}
map["k"] = null
System.print([map.count, map.containsKey("k")]) //> [1, true]
map["k"] = false
map["k"] = 2
System.print([map.count, map["k"]]) //> [1, 2]
