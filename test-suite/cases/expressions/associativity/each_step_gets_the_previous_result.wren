//@ rule: expressions.associativity.postfix
class Trail {
  construct new(text) { _text = text }
  north { Trail.new(_text + "N") }
  east(n) { Trail.new(_text + "E" * n) }
  [mark] { Trail.new(_text + mark) }
  toString { _text }
}
System.print(Trail.new(">").north["x"].east(2)["y"]["z"].north) //> >NxEEyzN
