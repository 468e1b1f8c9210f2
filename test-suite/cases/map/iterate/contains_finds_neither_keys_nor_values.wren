//@ rule: map.iterate.sequence-methods
var map = {"key": "value"}
System.print([map.contains("key"), map.contains("value")]) //> [false, false]
System.print([map.keys.contains("key"), map.values.contains("value")]) //> [true, true]
