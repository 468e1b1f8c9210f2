//@ rule: map.key.number
var map = {(1 / 0): "up", (-1 / 0): "down"}
System.print([map[2 / 0], map[-2 / 0], map[1e308]]) //> [up, down, null]
