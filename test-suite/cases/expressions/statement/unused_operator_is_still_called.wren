//@ rule: grammar.statement.expression
class Gong {
  static - { System.print("negated") }
  static ==(other) { System.print("compared") }
  static [n] { System.print("indexed") }
}
-Gong //> negated
Gong == 1 //> compared
Gong[0] //> indexed
