//@ rule: sequence.view.lazy, sequence.map.elements
var Log = []
class Traced is Sequence {
  construct new(size) { _size = size }
  iterate(i) {
    Log.add("iterate(%(i))")
    i = i ? i + 1 : 1
    return i <= _size && i
  }
  iteratorValue(i) {
    Log.add("value(%(i))")
    return i * 10
  }
}

Traced.new(2).map {|n| Log.add(n) }.toList
System.print(Log) //> [iterate(null), value(1), 10, iterate(1), value(2), 20, iterate(2)]
