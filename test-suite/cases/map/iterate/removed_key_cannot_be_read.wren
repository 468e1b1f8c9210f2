//@ rule: map.iterate.stale-iterator
var map = {"a": 1, "b": 2}
var keys = map.keys
var cursor = keys.iterate(null)
map.remove(keys.iteratorValue(cursor))
keys.iteratorValue(cursor) //! runtime error: Invalid map iterator.
