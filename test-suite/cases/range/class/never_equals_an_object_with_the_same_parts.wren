//@ rule: range.class.equality
class Span {
  construct new(from, to, inclusive) {
    _from = from
    _to = to
    _inclusive = inclusive
  }
}
System.print(2...5 == Span.new(2, 5, 0)) //> false
System.print(2..5 == Span.new(2, 5, true)) //> false
System.print([0...0 == [], 0...0 == {}, 0...0 == ""]) //> [false, false, false]
