//@ rule: control.iterator.ordinary-calls
class Brittle {
  static iterate(n) { n ? Fiber.abort("Snapped.") : 1 } //! runtime error: Snapped.
  static iteratorValue(n) { n }
}
for (n in Brittle) System.print(n) //> 1
System.print("after")
