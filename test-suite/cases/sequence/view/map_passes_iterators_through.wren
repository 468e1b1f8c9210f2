//@ rule: sequence.view.iterator-values
class Countdown is Sequence {
  construct from(start) { _start = start }
  iterate(n) {
    n = n ? n - 1 : _start
    return n > 0 ? n : null
  }
  iteratorValue(n) { n }
}

var view = Countdown.from(3).map {|n| n * 100 }
System.print([view.iterate(null), view.iterate(3), view.iterate(1)]) //> [3, 2, null]
System.print(view.iteratorValue(7)) //> 700
