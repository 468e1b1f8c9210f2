//@ rule: control.iterator.calls
class Pair is Sequence {
  construct new() {}
  count { Fiber.abort("count") }
  isEmpty { Fiber.abort("isEmpty") }
  toList { Fiber.abort("toList") }
  each(action) { Fiber.abort("each") }
  iterate(n) { n == null ? 1 : n < 2 && 2 }
  iteratorValue(n) { n }
}
for (n in Pair.new()) System.print(n)
//> 1
//> 2
