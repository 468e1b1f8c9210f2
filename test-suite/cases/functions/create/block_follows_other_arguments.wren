//@ rule: calls.block.last-argument
class Relay {
  static send(action) { "one: %(action.call())" }
  static send(a, b, action) { "three: %(a) %(b) %(action.call())" }
}
System.print(Relay.send { "x" }) //> one: x
System.print(Relay.send() { "y" }) //> one: y
System.print(Relay.send(1, 2) { "z" }) //> three: 1 2 z
