//@ rule: class.supertype.core
var map = {}
System.print([map.type, map is Sequence, map is List]) //> [Map, true, false]
