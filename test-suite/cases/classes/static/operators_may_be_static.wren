//@ rule: classes.static.definition
class Unit {
  static - { "negative unit" }
  static *(n) { "%(n) units" }
}
System.print([-Unit, Unit * 3]) //> [negative unit, 3 units]
