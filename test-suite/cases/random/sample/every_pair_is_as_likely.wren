//@ rule: random.sample.several
import "random" for Random

// Each count is expected to be 400. A fair one is out by 160 less than once in a million million times.
var isFair = Fn.new {|counts| counts.all {|count| (count - 400).abs < 160 } }
var dice = Random.new(14)
for (size in [4, 10]) {
  var list = (0...size).toList
  var pairs = size * (size - 1) / 2
  var counts = {}
  for (draw in 1..400 * pairs) {
    var picked = dice.sample(list, 2)
    var pair = (1 << picked[0]) | (1 << picked[1])
    counts[pair] = (counts[pair] || 0) + 1
  }
  System.print(counts.count == pairs && isFair.call(counts.values))
}
//> true
//> true
