//@ rule: values.interpolation.bad-to-string
class Blank {
  construct new() {}
  toString {}
}
var text = "%(Blank.new())" //! runtime error: Right operand must be a string.
