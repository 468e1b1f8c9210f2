//@ rule: random.sample.several
import "random" for Random

// Each count is expected to be 400. A fair one is out by 160 less than once in a million million times.
var isFair = Fn.new {|counts| counts.all {|count| (count - 400).abs < 160 } }
var dice = Random.new(12)
for (shape in [[5, 1], [10, 1], [10, 2], [40, 1], [40, 4], [100, 5]]) {
  var size = shape[0]
  var list = (0...size).toList
  var counts = List.filled(size, 0)
  for (draw in 1..400 * size / shape[1]) {
    for (picked in dice.sample(list, shape[1])) counts[picked] = counts[picked] + 1
  }
  System.print(isFair.call(counts))
}
//> true
//> true
//> true
//> true
//> true
//> true
