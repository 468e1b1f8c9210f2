//@ rule: map.new.empty
var map = Map.new()
System.print([map.toList,map.count, map.type]) //> [[], 0, Map]
