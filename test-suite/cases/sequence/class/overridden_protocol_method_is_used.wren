//@ rule: sequence.class.override
class Countdown is Sequence {
  construct from(start) { _start = start }
  iterate(n) {
    n = n ? n - 1 : _start
    return n > 0 ? n : null
  }
  iteratorValue(n) { n }
}

class Stars is Countdown {
  construct from(start) { super(start) }
  iteratorValue(n) { "*" * super(n) }
}
System.print(Stars.from(3).join(" ")) //> *** ** *
System.print(Stars.from(3).contains("**")) //> true
