//@ rule: calls.operator.left-receiver, calls.missing.error
class Metre {
  static *(n) { "%(n) m" }
}
System.print(Metre * true) //> true m
System.print(true * Metre) //! runtime error: Bool does not implement '*(_)'.
