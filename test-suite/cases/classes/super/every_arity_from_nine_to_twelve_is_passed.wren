//@ rule: classes.super.named, limits.parameters.accepted, limits.arguments.accepted
class Base {
  f(a, b, c, d, e, g, h, i, j) { [a, j] }
  f(a, b, c, d, e, g, h, i, j, k) { [a, k] }
  f(a, b, c, d, e, g, h, i, j, k, l) { [a, l] }
  f(a, b, c, d, e, g, h, i, j, k, l, m) { [a, m] }
}
class Top is Base {
  construct new() {
    System.print(super.f(1, 2, 3, 4, 5, 6, 7, 8, 9)) //> [1, 9]
    System.print(super.f(1, 2, 3, 4, 5, 6, 7, 8, 9, 10)) //> [1, 10]
    System.print(super.f(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11)) //> [1, 11]
    System.print(super.f(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12)) //> [1, 12]
  }
}
Top.new()
