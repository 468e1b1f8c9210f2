//@ rule: sequence.contains.calls, sequence.contains.uses-equality-operator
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

class Twenty {
  static ==(other) { Log.add(other) == 20 }
}
System.print(Traced.new(4).contains(Twenty)) //> true
System.print(Log) //> [iterate(null), value(1), 10, iterate(1), value(2), 20]
