//@ rule: map.entry.identity
var map = {1: 1}
var cursor = map.iterate(null)
var entry = map.iteratorValue(cursor)
System.print([entry == entry, entry == map.iteratorValue(cursor)]) //> [true, false]
System.print(map.contains(entry)) //> false
