//@ rule: map.view.live
var map = {"k": "before"}
var values = map.values
map["k"] = "after"
System.print(values.toList) //> [after]
map.clear()
System.print(values.toList) //> []
