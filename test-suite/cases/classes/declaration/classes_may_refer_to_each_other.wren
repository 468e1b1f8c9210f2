//@ rule: variables.forward.capitalized
class Even {
  static test(n) { n == 0 ? true : Odd.test(n - 1) }
}
class Odd {
  static test(n) { n == 0 ? false : Even.test(n - 1) }
}
System.print([Even.test(6), Even.test(7)]) //> [true, false]
