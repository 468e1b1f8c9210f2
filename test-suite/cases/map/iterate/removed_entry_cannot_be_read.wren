//@ rule: map.iterate.stale-iterator
var map = {"a": 1, "b": 2}
var cursor = map.iterate(null)
map.remove(map.iteratorValue(cursor).key)
map.iteratorValue(cursor) //! runtime error: Invalid map iterator.
