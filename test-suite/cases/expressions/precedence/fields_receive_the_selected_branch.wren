//@ rule: expressions.precedence.conditional-over-assignment
class Gate {
  construct new(wide) {
    _width = wide ? 4 : 1
    __last = wide || 0 ? "made" : "never"
    System.print([_width, __last]) //> [1, made]
  }
}
Gate.new(false)
