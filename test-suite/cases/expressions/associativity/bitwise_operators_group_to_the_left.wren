//@ rule: expressions.associativity.bitwise
// On numbers the grouping would not show.
class Net {
  construct new(text) { _text = text }
  &(pin) { Net.new("and(%(_text), %(pin))") }
  ^(pin) { Net.new("xor(%(_text), %(pin))") }
  |(pin) { Net.new("or(%(_text), %(pin))") }
  toString { _text }
}
var clock = Net.new("c")
System.print(clock & 1 & 2) //> and(and(c, 1), 2)
System.print(clock ^ 1 ^ 2) //> xor(xor(c, 1), 2)
System.print(clock | 1 | 2) //> or(or(c, 1), 2)
