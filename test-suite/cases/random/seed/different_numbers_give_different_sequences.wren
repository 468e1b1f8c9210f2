//@ rule: random.seed.distinct
import "random" for Random
var openings = {}
for (seed in [1, 2, 3, 256, 65537, 2147483646]) {
  var dice = Random.new(seed)
  openings[(1..8).map {|n| dice.float() }.join(" ")] = true
}
System.print(openings.count) //> 6
