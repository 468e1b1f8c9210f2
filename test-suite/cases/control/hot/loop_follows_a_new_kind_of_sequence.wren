//@ rule: control.iterator.any-object, control.for.each-element
class Once {
  construct new() {}
  iterate(iterator) { iterator == null ? 0 : false }
  iteratorValue(iterator) { "once" }
}
var gather = Fn.new {|sequence|
  var all = []
  for (element in sequence) all.add(element)
  return all
}
for (i in 1..5000) gather.call(1..4)
for (it in [3..1, 2..2, 0.5...2]) System.print(gather.call(it))
//> [3, 2, 1]
//> [2]
//> [0.5, 1.5]
for (i in 1..5000) gather.call([1, 2, 3, 4])
for (it in [[false, 0], "añb", Once.new()]) System.print(gather.call(it))
//> [false, 0]
//> [a, ñ, b]
//> [once]
