//@ rule: map.key.checked-on-read
var map = {}
System.print(map["absent"]) //> null
map[map] //! runtime error: Key must be a value type.
