//@ rule: values.map.entries
var colour = 7
var map = {colour: "seven"}
System.print([map[7], map["colour"]]) //> [seven, null]
