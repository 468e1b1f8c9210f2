//@ rule: sequence.to-list.result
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

System.print(Traced.new(2).toList) //> [10, 20]
System.print(Log) //> [iterate(null), value(1), iterate(1), value(2), iterate(2)]
