//@ rule: object.to-string.default
class Anvil {
  construct new() {}
}
System.print(Anvil.new().toString) //> instance of Anvil
