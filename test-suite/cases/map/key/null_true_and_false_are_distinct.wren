//@ rule: map.key.no-conversion
var map = {}
map[null] = "unknown"
map[1 < 2] = "yes"
map[1 > 2] = "no"
System.print([map[null], map[true], map[false], map.count]) //> [unknown, yes, no, 3]
