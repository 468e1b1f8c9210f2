//@ rule: sequence.view.lazy
class Naturals is Sequence {
  construct new() {}
  iterate(n) { n ? n + 1 : 1 }
  iteratorValue(n) { n }
}

var view = Naturals.new().skip(10).where {|n| n % 4 == 0 }.map {|n| n / 4 }
System.print(view.take(3).toList) //> [3, 4, 5]
