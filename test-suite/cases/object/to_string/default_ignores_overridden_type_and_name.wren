//@ rule: object.to-string.default
class Mole {
  construct new() {}
  type { Num }
  static name { "Vole" }
}
System.print(Mole.new().toString) //> instance of Mole
