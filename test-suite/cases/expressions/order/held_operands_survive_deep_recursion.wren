//@ rule: expressions.order.value-is-held, limits.depth.calls
// The stack grows many times while each level's left operand is waiting.
class Stairs {
  static climb(n) { n == 0 ? 0 : n + climb(n - 1) }
}
System.print([7, Stairs.climb(500), 9]) //> [7, 125250, 9]
