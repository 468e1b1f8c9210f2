//@ rule: map.key.checked-on-read
var map = {"a": 1}
var entry = map.toList[0]
map.remove(entry) //! runtime error: Key must be a value type.
