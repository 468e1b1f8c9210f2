//@ rule: list.add.appends, list.insert.position, list.filled.result, list.plus.result
for (inner in [[], [1], [1, 2]]) {
  var outer = List.filled(1, inner)
  outer.add(inner)
  outer.insert(1, inner)
  outer.addAll([inner])
  outer = (outer + [inner]) * 1
  System.print([outer.count, outer.count {|it| it == inner }].join(" "))
}
//> 5 5
//> 5 5
//> 5 5
