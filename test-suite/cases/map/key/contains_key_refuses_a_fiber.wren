//@ rule: map.key.checked-on-read
var map = {}
System.print(map.containsKey(Fiber)) //> false
map.containsKey(Fiber.current) //! runtime error: Key must be a value type.
