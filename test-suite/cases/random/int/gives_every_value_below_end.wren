//@ rule: random.int.up-to
import "random" for Random
var dice = Random.new(42)
var seen = {}
for (n in 1..300) seen[dice.int(5)] = true
System.print([seen.count, (0..4).all {|n| seen[n] }]) //> [5, true]
