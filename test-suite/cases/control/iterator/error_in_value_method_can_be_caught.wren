//@ rule: control.iterator.ordinary-calls
class Locked {
  static iterate(n) { true }
  static iteratorValue(n) { Fiber.abort("locked") }
}
var reader = Fiber.new {
  for (n in Locked) System.print("body")
  System.print("after")
}
System.print(reader.try()) //> locked
