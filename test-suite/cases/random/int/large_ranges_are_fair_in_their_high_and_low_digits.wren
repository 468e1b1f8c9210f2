//@ rule: random.int.up-to, random.int.between
import "random" for Random

// Each count is expected to be 400. A fair one is out by 160 less than once in a million million times.
var isFair = Fn.new {|counts| counts.all {|count| (count - 400).abs < 160 } }
var dice = Random.new(18)
// A remainder of 15, 31 or 32 random bits favours the low third, and a short fraction leaves the low digits out.
for (size in [3 * 8192, 3 * 536870912, 3 * 1073741824, 3 * 1099511627776]) {
  var high = List.filled(12, 0)
  var low = List.filled(12, 0)
  for (draw in 1..4800) {
    var n = draw % 2 == 0 ? dice.int(size) : dice.int(-5, size - 5) + 5
    var part = (n / (size / 12)).floor
    high[part] = high[part] + 1
    low[n % 12] = low[n % 12] + 1
  }
  System.print(isFair.call(high) && isFair.call(low))
}
//> true
//> true
//> true
//> true
