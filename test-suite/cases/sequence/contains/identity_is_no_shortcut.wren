//@ rule: sequence.contains.uses-equality-operator
class Aloof {
  construct new() {}
  ==(other) { false }
  !=(other) { false }
}
var hermit = Aloof.new()
System.print([hermit].contains(hermit)) //> false
