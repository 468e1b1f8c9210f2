//@ rule: expressions.precedence.comparison-over-is
class Pick {
  static <(n) { n > 0 ? Num : String }
}
System.print(7 is Pick < 1) //> true
System.print(7 is Pick < 0) //> false
