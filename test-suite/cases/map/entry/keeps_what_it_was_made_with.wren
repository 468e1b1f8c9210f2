//@ rule: map.entry.snapshot
var map = {"k": "first"}
var entry = map.toList[0]
map["k"] = "second"
System.print(entry.value) //> first
map.clear()
System.print([entry.key, entry.value]) //> [k, first]
