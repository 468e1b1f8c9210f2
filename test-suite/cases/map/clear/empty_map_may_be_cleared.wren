//@ rule: map.clear.empties
var map = Map.new()
map.clear()
map.clear()
System.print([map.remove(1), map.count]) //> [null, 0]
