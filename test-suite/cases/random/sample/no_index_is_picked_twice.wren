//@ rule: random.sample.several
import "random" for Random
var dice = Random.new(53)
var pool = (1..40).toList
var distinct = Fn.new {|count|
  var seen = {}
  var picked = dice.sample(pool, count)
  for (n in picked) seen[n] = true
  return picked.count == count && seen.count == count && picked.all {|n| pool.contains(n) }
}
System.print([1, 2, 9, 10, 11, 39, 40].all {|count| (1..15).all {|n| distinct.call(count) } }) //> true
