//@ rule: object.is.override
class Greedy {
  static is(other) { "asked" }
}
System.print([1 is Greedy, Greedy is 1]) //> [false, asked]
