//@ rule: control.iterator.opaque
class Cursor {
  construct new() {}
  ! { Fiber.abort("!") }
  ==(other) { Fiber.abort("==") }
  !=(other) { Fiber.abort("!=") }
}
var Only = Cursor.new()
class Single {
  static iterate(at) { at is Null ? Only : false }
  static iteratorValue(at) { Object.same(at, Only) ? "same cursor" : "a copy" }
}
for (verdict in Single) System.print(verdict) //> same cursor
