//@ rule: sequence.view.lazy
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

var source = Traced.new(3)
source.map {|n| Log.add("map") }
source.where {|n| Log.add("where") }
source.skip(2)
source.take(2)
System.print(Log) //> []
