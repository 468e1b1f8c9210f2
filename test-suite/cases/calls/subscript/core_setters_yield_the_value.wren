//@ rule: calls.subscript.setter-result
var list = [0]
var map = {}
System.print(list[0] = map["k"] = "both") //> both
System.print([list, map]) //> [[both], {k: both}]
