//@ rule: expressions.associativity.assignment
class Relay {
  static first=(value) { System.print("first %(value)") }
  static second=(value) {
    System.print("second %(value)")
    return "second %(value)"
  }
}
Relay.first = Relay.second = 0
//> second 0
//> first second 0
