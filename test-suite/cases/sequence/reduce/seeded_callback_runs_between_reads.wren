//@ rule: sequence.reduce.seeded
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

Traced.new(2).reduce(1) {|sum, n| Log.add(sum + n) }
System.print(Log) //> [iterate(null), value(1), 11, iterate(1), value(2), 31, iterate(2)]
