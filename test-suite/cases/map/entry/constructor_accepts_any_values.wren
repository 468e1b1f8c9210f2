//@ rule: map.entry.constructor
var entry = MapEntry.new([1], null)
System.print([entry.key, entry.value, entry]) //> [[1], null, [1]:null]
