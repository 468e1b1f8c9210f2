//@ rule: random.float.up-to, random.float.between
import "random" for Random

// Each count is expected to be 400. A fair one is out by 160 less than once in a million million times.
var isFair = Fn.new {|counts| counts.all {|count| (count - 400).abs < 160 } }
var dice = Random.new(20)
for (width in [0.001, 3, -3, 1e12]) {
  var upTo = List.filled(10, 0)
  var between = List.filled(10, 0)
  for (draw in 1..4000) {
    var first = (dice.float(width) / width * 10).floor
    var second = ((dice.float(width, 2 * width) / width - 1) * 10).floor
    upTo[first] = upTo[first] + 1
    between[second] = between[second] + 1
  }
  System.print(isFair.call(upTo) && isFair.call(between))
}
//> true
//> true
//> true
//> true
