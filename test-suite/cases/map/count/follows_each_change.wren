//@ rule: map.count.result
var map = {"a": 1}
map["b"] = 2
System.print(map.count) //> 2
map["b"] = 3
map.remove("absent")
System.print(map.count) //> 2
map.remove("a")
System.print(map.count) //> 1
