//@ rule: map.view.live
var map = {"old": 1}
var keys = map.keys
map["new"] = 2
System.print(keys.count) //> 2
map.remove("old")
for (key in keys) System.print(key) //> new
