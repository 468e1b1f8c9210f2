//@ rule: map.class.size
var map = {"stay": 0, "go": 1}
map.remove("go")
map["go"] = 2
System.print([map.count, map["go"], map.keys.count]) //> [2, 2, 2]
