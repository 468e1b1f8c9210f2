//@ rule: sequence.class.override
class Countdown is Sequence {
  construct new(start) { _start = start }
  iterate(n) {
    n = n ? n - 1 : _start
    return n > 0 ? n : false
  }
  iteratorValue(n) { n }
}

class Launch is Countdown {
  construct new(start) { super(start) }
  toList { super.toList + ["liftoff"] }
  contains(n) { n == 0 || super.contains(n) }
}
System.print(Launch.new(2).toList) //> [2, 1, liftoff]
System.print([0, 2, 3].map {|n| Launch.new(2).contains(n) }.toList) //> [true, true, false]
