//@ rule: calls.subscript.setter-result, list.store.result, map.store.result, map.to-string.format
var list = [0]
var map = {}
System.print(list[0] = map["k"] = "both") //> both
System.print([list, map]) //> [[both], {k: both}]
