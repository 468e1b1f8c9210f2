//@ rule: map.entry.accessors
var entry = {1: 2}.toList[0]
System.print([entry.type, entry.type.supertype, entry is Sequence]) //> [MapEntry, Object, false]
