//@ rule: expressions.precedence.bitwise-or-over-comparison
class Reading {
  static <(limit) { "below %(limit)" }
}
System.print(Reading < 4 | 1) //> below 5
