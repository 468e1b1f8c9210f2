//@ rule: random.sample.one
import "random" for Random
var dice = Random.new(51)
var winds = ["N", "E", "S", "W"]
var seen = {}
for (n in 1..300) seen[dice.sample(winds)] = true
System.print([seen.count, winds.all {|wind| seen[wind] }]) //> [4, true]
System.print(winds) //> [N, E, S, W]
