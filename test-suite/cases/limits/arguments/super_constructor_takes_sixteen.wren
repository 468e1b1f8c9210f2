//@ rule: limits.arguments.accepted
class Base {
  construct new(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p) { System.print([a, p]) }
}
class Derived is Base {
  construct new() {
    super(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16)
  }
}
Derived.new() //> [1, 16]
