//@ rule: map.key.string
var map = {"": "blank"}
System.print([map["a"[0...0]], map[[].join()], map[" "]]) //> [blank, blank, null]
