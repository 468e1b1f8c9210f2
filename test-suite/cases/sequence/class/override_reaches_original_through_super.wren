//@ rule: sequence.class.override
class Countdown is Sequence {
  construct from(start) { _start = start }
  iterate(n) {
    n = n ? n - 1 : _start
    return n > 0 ? n : null
  }
  iteratorValue(n) { n }
}

class Launch is Countdown {
  construct from(start) { super(start) }
  toList { super + ["liftoff"] }
  contains(n) { n == 0 || super(n) }
}
System.print(Launch.from(2).toList) //> [2, 1, liftoff]
System.print([0, 2, 3].map {|n| Launch.from(2).contains(n) }.toList) //> [true, true, false]
