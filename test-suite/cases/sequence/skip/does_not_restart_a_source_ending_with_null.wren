//@ rule: sequence.skip.elements
// Passing the final null back to the source would begin a new walk.
class Countdown is Sequence {
  construct from(start) { _start = start }
  iterate(n) {
    n = n ? n - 1 : _start
    return n > 0 ? n : false
  }
  iteratorValue(n) { n }
}

for (count in 2..4) System.print(Countdown.from(2).skip(count).toList)
//> []
//> []
//> []
