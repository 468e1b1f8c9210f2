//@ rule: map.key.types, map.key.checked-on-read
var map = {"kept": 1}
var bad = [[], {}, Fn.new {}, Fiber.current, map.keys, map.toList[0]]
System.print(bad.count {|key| Fiber.new { map[key] && null }.try() }) //> 6
System.print(bad.count {|key| Fiber.new { map[key] = null }.try() }) //> 6
System.print(bad.count {|key| Fiber.new { map.containsKey(key) && null }.try() }) //> 6
System.print(bad.count {|key| Fiber.new { map.remove(key) && null }.try() }) //> 6
System.print(map) //> {kept: 1}
