//@ rule: calls.signature.arity, calls.named.arguments, limits.parameters.accepted, limits.arguments.accepted
class Ends {
  static of(a, b, c, d, e, f, g, h, i) { [a, i] }
  static of(a, b, c, d, e, f, g, h, i, j) { [a, j] }
  static of(a, b, c, d, e, f, g, h, i, j, k) { [a, k] }
  static of(a, b, c, d, e, f, g, h, i, j, k, l) { [a, l] }
  static of(a, b, c, d, e, f, g, h, i, j, k, l, m) { [a, m] }
  static of(a, b, c, d, e, f, g, h, i, j, k, l, m, n) { [a, n] }
  static of(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) { [a, o] }
  static of(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p) { [a, p] }
}
System.print(Ends.of(1, 2, 3, 4, 5, 6, 7, 8, 9)) //> [1, 9]
System.print(Ends.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10)) //> [1, 10]
System.print(Ends.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11)) //> [1, 11]
System.print(Ends.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12)) //> [1, 12]
System.print(Ends.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13)) //> [1, 13]
System.print(Ends.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14)) //> [1, 14]
System.print(Ends.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15)) //> [1, 15]
System.print(Ends.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16)) //> [1, 16]
