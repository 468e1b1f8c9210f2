//@ rule: random.shuffle.uniform
import "random" for Random
var dice = Random.new(63)
var orders = {}
for (n in 1..800) {
  var deck = ["a", "b", "c", "d"]
  dice.shuffle(deck)
  orders[deck.join()] = true
}
System.print(orders.count) //> 24
