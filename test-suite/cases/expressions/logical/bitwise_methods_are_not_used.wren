//@ rule: expressions.logical.not-overloadable
class Mask {
  static &(other) { "method and" }
  static |(other) { "method or" }
}
System.print([Mask & 1, Mask && 1]) //> [method and, 1]
System.print([Mask | 1, Mask || 1]) //> [method or, Mask]
