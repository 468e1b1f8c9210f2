//@ rule: random.shuffle.uniform
import "random" for Random

// Swapping each element with any other makes some orders nearly twice as likely as others.
var dice = Random.new(15)
var counts = {}
for (draw in 1..24000) {
  var deck = [1, 2, 3, 4]
  dice.shuffle(deck)
  var order = deck[0] * 100 + deck[1] * 10 + deck[2]
  counts[order] = (counts[order] || 0) + 1
}
System.print(counts.count) //> 24
System.print(counts.values.all {|count| (count - 1000).abs < 240 }) //> true
