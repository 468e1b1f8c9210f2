//@ rule: sequence.view.protocol
var list = [1, 2, 3]
for (view in [list.map {|n| n * 2 }, list.where {|n| n != 2 }, list.skip(1), list.take(2)]) {
  var seen = []
  var cursor = null
  while (cursor = view.iterate(cursor)) seen.add(view.iteratorValue(cursor))
  System.print(seen)
}
//> [2, 4, 6]
//> [1, 3]
//> [2, 3]
//> [1, 2]
