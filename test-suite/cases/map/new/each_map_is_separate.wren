//@ rule: map.new.empty
var first = Map.new()
var second = Map.new()
first["k"] = 1
System.print([first.count, second.count]) //> [1, 0]
