//@ rule: map.key.range
var map = {(1..5): "old"}
var end = 5
map[1..end] = "new"
System.print(map) //> {1..5: new}
