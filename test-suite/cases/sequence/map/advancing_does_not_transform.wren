//@ rule: sequence.map.calls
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

var view = Traced.new(3).map {|n| Log.add("transform") }
view.iterate(view.iterate(null))
System.print(Log) //> [iterate(null), iterate(1)]
