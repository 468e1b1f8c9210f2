//@ rule: map.key.no-conversion
var map = {0: "zero", 1: "one"}
System.print([map[false], map[true], map[null], map[""]]) //> [null, null, null, null]
