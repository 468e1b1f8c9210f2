//@ rule: calls.operator.is-overridable, calls.operator.left-receiver
class Greedy {
  static is(other) { "asked" }
}
System.print([1 is Greedy, Greedy is 1]) //> [false, asked]
