//@ rule: grammar.class.signature
class Sign {
  static - { "prefix" }
  static -(other) { "infix" }
}
System.print([-Sign, Sign - 1]) //> [prefix, infix]
