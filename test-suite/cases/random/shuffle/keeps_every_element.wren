//@ rule: random.shuffle.in-place
import "random" for Random
var deck = (1..30).toList
var before = deck.join(" ")
Random.new(61).shuffle(deck)
System.print([deck.count, (1..30).all {|n| deck.contains(n) }, deck.join(" ") == before]) //> [30, true, false]
