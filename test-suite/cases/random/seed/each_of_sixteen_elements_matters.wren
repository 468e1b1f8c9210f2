//@ rule: random.seed.sequence
import "random" for Random
var openings = {}
for (changed in 0..15) {
  var dice = Random.new((0..15).map {|i| i == changed ? 987654321 : 123456789 + i })
  openings[(1..40).map {|n| dice.float() }.join(" ")] = true
}
System.print(openings.count) //> 16
