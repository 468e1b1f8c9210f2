//@ rule: sequence.is-empty.result, control.iterator.end, sequence.count.result, sequence.reduce.unseeded, sequence.view.protocol
// Other languages take these iterators for false. Only `false` and `null` end a walk.
class Twice is Sequence {
  construct new(first, second) {
    _first = first
    _second = second
  }
  iterate(iterator) { iterator == null ? _first : (iterator == _first ? _second : false) }
  iteratorValue(iterator) { 1 }
}
for (twice in [Twice.new(0, ""), Twice.new("", []), Twice.new([], {}), Twice.new({}, 0)]) {
  var views = [twice, twice.map {|n| n }, twice.where {|n| true }, twice.skip(0), twice.take(2)]
  for (view in views) System.write(view.isEmpty ? "empty" : view.count + view.reduce {|a, b| a + b })
  System.print(twice.skip(1).count)
}
//> 444441
//> 444441
//> 444441
//> 444441
