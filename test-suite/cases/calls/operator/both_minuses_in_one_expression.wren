//@ rule: calls.operator.two-minuses
class Term {
  construct new(text) { _text = text }
  - { Term.new("neg(%(_text))") }
  -(other) { Term.new("sub(%(_text), %(other))") }
  toString { _text }
}
var t = Term.new("t")
System.print(-t - -t) //> sub(neg(t), neg(t))
