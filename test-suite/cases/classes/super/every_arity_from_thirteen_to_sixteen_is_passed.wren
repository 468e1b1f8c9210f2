//@ rule: classes.super.named, limits.parameters.accepted, limits.arguments.accepted
class Base {
  f(a, b, c, d, e, g, h, i, j, k, l, m, n) { [a, n] }
  f(a, b, c, d, e, g, h, i, j, k, l, m, n, o) { [a, o] }
  f(a, b, c, d, e, g, h, i, j, k, l, m, n, o, p) { [a, p] }
  f(a, b, c, d, e, g, h, i, j, k, l, m, n, o, p, q) { [a, q] }
}
class Top is Base {
  construct new() {
    System.print(super.f(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13)) //> [1, 13]
    System.print(super.f(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14)) //> [1, 14]
    System.print(super.f(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15)) //> [1, 15]
    System.print(super.f(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16)) //> [1, 16]
  }
}
Top.new()
