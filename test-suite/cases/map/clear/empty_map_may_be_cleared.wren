//@ rule: map.clear.empties
var map = Map.new()
map.clear()
System.print([map.clear(), map.remove(1), map.count]) //> [null, null, 0]
