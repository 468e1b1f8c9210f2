//@ rule: sequence.view.is-sequence
var list = [1]
for (view in [list.map {|n| n }, list.where {|n| n }, list.skip(0), list.take(1)]) {
  System.print([view is Sequence, view is List])
}
//> [true, false]
//> [true, false]
//> [true, false]
//> [true, false]
