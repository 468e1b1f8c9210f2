//@ rule: map.iterate.iterator-values
var map = {"k": "v"}
var cursor = map.iterate(null)
System.print([map.keys.iteratorValue(cursor), map.values.iteratorValue(cursor)]) //> [k, v]
System.print([map.keys.iterate(cursor), map.values.iterate(cursor)]) //> [false, false]
