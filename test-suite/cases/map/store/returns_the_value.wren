//@ rule: map.store.result
var map = {}
System.print(map["a"] = map["b"] = "both") //> both
(map["list"] = []).add(1)
System.print([map["a"], map["b"], map["list"]]) //> [both, both, [1]]
