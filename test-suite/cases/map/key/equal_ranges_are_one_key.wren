//@ rule: map.key.range
var map = {(1..5): "old"}
var end = 5
map[1..end] = "new"
System.print([map.count, map[1..5]]) //> [1, new]
