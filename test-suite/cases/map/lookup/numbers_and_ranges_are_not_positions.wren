//@ rule: map.lookup.result
var map = {0: "a", 1: "b"}
System.print([map[-1], map[0..1], map[2]]) //> [null, null, null]
