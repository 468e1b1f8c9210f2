//@ rule: map.to-string.format, map.iterate.consistent-order
var map = {"a": 1, 2: null, false: "c", (4..5): [6]}
var parts = map.map {|entry| "%(entry.key): %(entry.value)" }
System.print(map.toString == "{" + parts.join(", ") + "}") //> true
