//@ rule: random.shuffle.uniform
import "random" for Random
var dice = Random.new(64)
var swaps = (1..1000).count {|n|
  var pair = [false, true]
  dice.shuffle(pair)
  return pair[0]
}
System.print(swaps > 390 && swaps < 610) //> true
