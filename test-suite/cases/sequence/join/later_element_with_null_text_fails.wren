//@ rule: sequence.join.to-string-type
class Mute {
  static toString {}
}
["fine", Mute].join(", ") //! runtime error: Right operand must be a string.
