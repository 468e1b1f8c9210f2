//@ rule: sequence.contains.uses-equality-operator
class Wildcard {
  construct new() {}
  ==(other) { true }
}
System.print([1].contains(Wildcard.new())) //> true
System.print([Wildcard.new()].contains(1)) //> false
