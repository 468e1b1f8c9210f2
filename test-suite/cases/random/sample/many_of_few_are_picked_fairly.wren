//@ rule: random.sample.several
import "random" for Random

// Each count is expected to be 400. A fair one is out by 160 less than once in a million million times.
var isFair = Fn.new {|counts| counts.all {|count| (count - 400).abs < 160 } }
var dice = Random.new(13)
for (shape in [[2, 1], [3, 2], [10, 5], [10, 8], [40, 16], [100, 80]]) {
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
