//@ rule: sequence.is-empty.result
class Fixed is Sequence {
  construct new(first) { _first = first }
  iterate(i) { _first }
  iteratorValue(i) { i }
}
for (first in [false, 0, "go"]) System.print(Fixed.new(first).isEmpty)
//> true
//> false
//> false
