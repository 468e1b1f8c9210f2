//@ rule: map.key.string
var map = {"": "blank"}
System.print([map[" ".trim()], map[[].join()], map[" "]]) //> [blank, blank, null]
