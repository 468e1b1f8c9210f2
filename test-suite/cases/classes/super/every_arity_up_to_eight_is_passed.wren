//@ rule: classes.super.named
class Base {
  f() { 0 }
  f(a) { a }
  f(a, b) { b }
  f(a, b, c) { c }
  f(a, b, c, d) { d }
  f(a, b, c, d, e) { e }
  f(a, b, c, d, e, g) { g }
  f(a, b, c, d, e, g, h) { h }
  f(a, b, c, d, e, g, h, i) { i }
}
class Top is Base {
  construct new() {
    System.print([super.f(), super.f(1), super.f(1, 2), super.f(1, 2, 3)]) //> [0, 1, 2, 3]
    System.print([super.f(1, 2, 3, 4), super.f(1, 2, 3, 4, 5)]) //> [4, 5]
    System.print([super.f(1, 2, 3, 4, 5, 6), super.f(1, 2, 3, 4, 5, 6, 7)]) //> [6, 7]
    System.print(super.f(1, 2, 3, 4, 5, 6, 7, 8)) //> 8
  }
}
Top.new()
