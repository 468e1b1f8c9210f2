//@ rule: map.view.live
var map = {"old": 1}
var keys = map.keys
map["new"] = 2
System.print(keys.count) //> 2
map.remove("old")
System.print(keys.toList) //> [new]
