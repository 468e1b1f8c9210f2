//@ rule: map.key.number
var map = {1: "a", 1.5: "b", -1: "c", -1.5: "d"}
System.print([map[1], map[1.5], map[-1], map[-1.5], map[1.25]]) //> [a, b, c, d, null]
