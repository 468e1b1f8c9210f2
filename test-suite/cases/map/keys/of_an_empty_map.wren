//@ rule: map.keys.elements, map.values.elements
var map = {}
System.print([map.keys.toList, map.values.toList]) //> [[], []]
System.print([map.keys.isEmpty, map.values.isEmpty]) //> [true, true]
