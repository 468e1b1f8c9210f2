//@ rule: calls.named.arguments, limits.parameters.accepted, limits.arguments.accepted
class Abacus {
  construct new() {}
  row(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p) {
    return [p, o, n, m, l, k, j, i, h, g, f, e, d, c, b, a].join(" ")
  }
}
System.print(Abacus.new().row(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16))
//> 16 15 14 13 12 11 10 9 8 7 6 5 4 3 2 1
