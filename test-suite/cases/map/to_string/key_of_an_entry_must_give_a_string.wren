//@ rule: map.to-string.part-type
class Mute {
  static toString { null }
}
var entry = {Mute: 1}.toList[0]
entry.toString //! runtime error: Right operand must be a string.
