//@ rule: map.iterate.stale-iterator
var map = {1: 1, 2: 2, 3: 3}
var values = map.values
var cursor = values.iterate(values.iterate(null))
map.remove(values.iteratorValue(cursor))
values.iteratorValue(cursor) //! runtime error: Invalid map iterator.
