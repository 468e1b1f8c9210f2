//@ rule: sequence.join.to-string-type
class Label {
  construct new(text) { _text = text }
  toString { _text }
}
System.print([Label.new("5")].join()) //> 5
[Label.new(5)].join() //! runtime error: Right operand must be a string.
