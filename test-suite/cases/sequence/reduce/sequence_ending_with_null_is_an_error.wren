//@ rule: sequence.reduce.empty
class Countdown is Sequence {
  construct from(start) { _start = start }
  iterate(n) {
    n = n ? n - 1 : _start
    return n > 0 ? n : false
  }
  iteratorValue(n) { n }
}

var product = Fn.new {|a, b| a * b }
System.print(Countdown.from(1).reduce(product)) //> 1
Countdown.from(0).reduce(product) //! runtime error: Can't reduce an empty sequence.
