//@ rule: expressions.order.value-is-held
class Dial {
  construct new() { _at = 1 }
  pair(a, b) { [a, b] }
  turn() { pair(_at, _at = _at + 1) }
}
System.print(Dial.new().turn()) //> [1, 2]
