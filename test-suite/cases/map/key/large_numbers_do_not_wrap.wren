//@ rule: map.key.number
var map = {1: "small", 4294967297: "large", 9007199254740991: "odd", 9007199254740992: "even"}
System.print([map.count, map[1], map[4294967297], map[9007199254740991]]) //> [4, small, large, odd]
