//@ rule: sequence.skip.calls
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

System.print(Traced.new(1).skip(50).isEmpty) //> true
System.print(Log) //> [iterate(null), iterate(1)]
