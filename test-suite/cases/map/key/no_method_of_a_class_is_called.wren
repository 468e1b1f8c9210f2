//@ rule: map.key.class
class Shy {
  static ==(other) { Fiber.abort("==") }
  static name { Fiber.abort("name") }
  static toString { Fiber.abort("toString") }
}
var map = {Shy: 1}
map[Shy] = map[Shy] + 1
System.print(map.remove(Shy)) //> 2
