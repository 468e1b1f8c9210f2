//@ rule: expressions.precedence.conditional-over-assignment
class Sign {
  static text=(value) { System.print(value) }
  static [side]=(value) { System.print("%(side) %(value)") }
}
Sign.text = 1 < 2 ? "open" : "shut" //> open
Sign["back"] = null ? "open" : "shut" //> back shut
