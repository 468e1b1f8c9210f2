//@ rule: map.entry.accessors
var entry = {1: 2}.toList[0]
System.print([entry.type, entry is Sequence]) //> [MapEntry, false]
