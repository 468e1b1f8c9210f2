//@ rule: map.key.checked-on-read
var map = {1: 1}
map[Fn.new { 1 }] //! runtime error: Key must be a value type.
