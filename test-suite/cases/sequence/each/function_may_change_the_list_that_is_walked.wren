//@ rule: sequence.each.visits, list.iterate.live, sequence.all.calls, sequence.count.predicate, sequence.reduce.seeded, sequence.map.calls, sequence.where.calls
// A port must not hold a list borrowed or locked while it calls back, nor walk a copy of it.
var walks = [
  Fn.new {|list, visit| list.each(visit) },
  Fn.new {|list, visit| list.all(visit) },
  Fn.new {|list, visit| list.any {|n| !visit.call(n) } },
  Fn.new {|list, visit| list.count(visit) },
  Fn.new {|list, visit| list.reduce(0) {|sum, n| visit.call(n) } },
  Fn.new {|list, visit| list.map(visit).toList },
  Fn.new {|list, visit| list.where(visit).toList }
]
for (walk in walks) {
  var list = [1]
  walk.call(list) {|n|
    if (n < 3) list.add(n + 1)
    return true
  }
  System.write(list.count)
}
System.print() //> 3333333
