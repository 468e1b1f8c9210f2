//@ rule: grammar.class.signature
class Forms {
  static a { "getter" }
  static a() { "none" }
  static a(x, y) { "two" }
  static a=(x) { "setter" }
  static [x] { "subscript" }
  static [x, y]=(z) { "subscript setter" }
}
System.print([Forms.a, Forms.a(), Forms.a(1, 2)]) //> [getter, none, two]
System.print([Forms.a = 1, Forms[1], Forms[1, 2] = 3]) //> [setter, subscript, subscript setter]
