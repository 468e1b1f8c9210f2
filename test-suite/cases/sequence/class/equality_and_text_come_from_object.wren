//@ rule: sequence.class.hierarchy, object.to-string.default
// Having the same elements does not make two sequences equal.
class Countdown is Sequence {
  construct from(start) { _start = start }
  iterate(n) {
    n = n ? n - 1 : _start
    return n > 0 ? n : null
  }
  iteratorValue(n) { n }
}

var launch = Countdown.from(2)
System.print(launch) //> instance of Countdown
System.print(launch == launch) //> true
System.print(launch == Countdown.from(2)) //> false
