//@ rule: random.int.up-to, random.int.between
import "random" for Random

// Each count is expected to be 400. A fair one is out by 160 less than once in a million million times.
var isFair = Fn.new {|counts| counts.all {|count| (count - 400).abs < 160 } }
var dice = Random.new(17)
for (size in [2, 3, 7, 50]) {
  var below = List.filled(size, 0)
  var between = List.filled(size, 0)
  for (draw in 1..400 * size) {
    var first = dice.int(size)
    var second = dice.int(-2, size - 2) + 2
    below[first] = below[first] + 1
    between[second] = between[second] + 1
  }
  System.print(isFair.call(below) && isFair.call(between))
}
//> true
//> true
//> true
//> true
