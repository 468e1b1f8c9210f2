//@ rule: random.sample.one
import "random" for Random

// Each count is expected to be 400. A fair one is out by 160 less than once in a million million times.
var isFair = Fn.new {|counts| counts.all {|count| (count - 400).abs < 160 } }
var dice = Random.new(11)
for (size in [2, 3, 10, 70]) {
  var list = (0...size).toList
  var counts = List.filled(size, 0)
  for (draw in 1..400 * size) {
    var picked = dice.sample(list)
    counts[picked] = counts[picked] + 1
  }
  System.print(isFair.call(counts))
}
//> true
//> true
//> true
//> true
