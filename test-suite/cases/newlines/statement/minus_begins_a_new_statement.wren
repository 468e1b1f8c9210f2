//@ rule: newlines.statement.ends-when-complete
class Loud {
  static - { System.print("negated") }
}
var level = 10
  - Loud //> negated
System.print(level) //> 10
