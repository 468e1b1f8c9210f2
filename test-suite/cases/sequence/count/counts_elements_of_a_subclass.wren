//@ rule: sequence.count.result
class Countdown is Sequence {
  construct from(start) { _start = start }
  iterate(n) {
    n = n ? n - 1 : _start
    return n > 0 ? n : false
  }
  iteratorValue(n) { n }
}

for (size in [0, 1, 2, 300]) System.print(Countdown.from(size).count)
//> 0
//> 1
//> 2
//> 300
