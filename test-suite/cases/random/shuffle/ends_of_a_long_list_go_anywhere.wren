//@ rule: random.shuffle.uniform
import "random" for Random

// Each count is expected to be 400. A fair one is out by 160 less than once in a million million times.
var isFair = Fn.new {|counts| counts.all {|count| (count - 400).abs < 160 } }
var dice = Random.new(16)
var firsts = List.filled(5, 0)
var lasts = List.filled(5, 0)
for (draw in 1..2000) {
  var deck = (0...40).toList
  dice.shuffle(deck)
  firsts[deck[0] >> 3] = firsts[deck[0] >> 3] + 1
  lasts[deck[-1] >> 3] = lasts[deck[-1] >> 3] + 1
}
System.print(isFair.call(firsts))
System.print(isFair.call(lasts))
//> true
//> true
