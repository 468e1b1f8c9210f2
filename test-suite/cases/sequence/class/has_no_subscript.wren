//@ rule: object.root.only-listed
class Countdown is Sequence {
  construct from(start) { _start = start }
  iterate(n) {
    n = n ? n - 1 : _start
    return n > 0 ? n : null
  }
  iteratorValue(n) { n }
}

System.print(Countdown.from(3).toList[0]) //> 3
Countdown.from(3)[0] //! runtime error: Countdown does not implement '[_]'.
