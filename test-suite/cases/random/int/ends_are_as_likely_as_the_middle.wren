//@ rule: random.int.up-to
import "random" for Random
var dice = Random.new(43)
var counts = [0, 0, 0]
for (n in 1..3000) {
  var face = dice.int(3)
  counts[face] = counts[face] + 1
}
System.print(counts.all {|count| (count - 1000).abs < 180 }) //> true
