//@ rule: sequence.class.override
class Countdown is Sequence {
  construct new(start) { _start = start }
  iterate(n) {
    n = n ? n - 1 : _start
    return n > 0 ? n : false
  }
  iteratorValue(n) { n }
}

class Stars is Countdown {
  construct new(start) { super(start) }
  iteratorValue(n) { "*" * super.iteratorValue(n) }
}
System.print(Stars.new(3).join(" ")) //> *** ** *
System.print(Stars.new(3).contains("**")) //> true
