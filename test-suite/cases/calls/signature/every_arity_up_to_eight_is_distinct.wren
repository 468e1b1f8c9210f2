//@ rule: calls.signature.arity, calls.named.arguments
class Row {
  static of(a) { [a] }
  static of(a, b) { [b, a] }
  static of(a, b, c) { [c, b, a] }
  static of(a, b, c, d) { [d, c, b, a] }
  static of(a, b, c, d, e) { [e, d, c, b, a] }
  static of(a, b, c, d, e, f) { [f, e, d, c, b, a] }
  static of(a, b, c, d, e, f, g) { [g, f, e, d, c, b, a] }
  static of(a, b, c, d, e, f, g, h) { [h, g, f, e, d, c, b, a] }
}
System.print(Row.of(1).join()) //> 1
System.print(Row.of(1, 2).join()) //> 21
System.print(Row.of(1, 2, 3).join()) //> 321
System.print(Row.of(1, 2, 3, 4).join()) //> 4321
System.print(Row.of(1, 2, 3, 4, 5).join()) //> 54321
System.print(Row.of(1, 2, 3, 4, 5, 6).join()) //> 654321
System.print(Row.of(1, 2, 3, 4, 5, 6, 7).join()) //> 7654321
System.print(Row.of(1, 2, 3, 4, 5, 6, 7, 8).join()) //> 87654321
