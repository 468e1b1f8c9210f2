//@ rule: dropped.precedence.bitwise
class Reading {
  static <(limit) { "below %(limit)" }
}
System.print(Reading < 4 | 1) //> below 5
