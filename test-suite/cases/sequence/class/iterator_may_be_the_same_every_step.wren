//@ rule: sequence.class.inherit, sequence.take.calls
// The position lives in the sequence, and the iterator is always true.
class Drain is Sequence {
  construct new(items) { _items = items }
  iterate(i) {
    if (_items.isEmpty) return false
    _current = _items.removeAt(0)
    return true
  }
  iteratorValue(i) { _current }
}
var drain = Drain.new([1, 2, 3, 4, 5, 6])
System.print(drain.skip(1).take(2).toList) //> [2, 3]
System.print(drain.reduce {|a, b| a + b }) //> 15
System.print(drain.count) //> 0
