//@ rule: map.iterate.sequence-methods, map.entry.snapshot
var map = {"key": "value"}
System.print([map.contains("key"), map.contains("value"), map.contains(map.toList[0])]) //> [false, false, false]
System.print([map.keys.contains("key"), map.values.contains("value")]) //> [true, true]
