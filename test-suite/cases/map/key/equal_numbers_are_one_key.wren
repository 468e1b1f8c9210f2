//@ rule: map.key.number
var map = {16: "found"}
for (element in [map[16.0], map[0x10], map[1.6e1], map[32 / 2], map[1 << 4]]) System.print(element)
//> found
//> found
//> found
//> found
//> found
