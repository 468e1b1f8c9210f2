//@ rule: expressions.is.instance
class Countdown {
  construct new() {}
  iterate(n) { false }
  iteratorValue(n) { n }
}
System.print(Countdown.new() is Sequence) //> false
