//@ rule: random.sample.several
import "random" for Random
var dice = Random.new(5)
for (size in 0..3) {
  var list = List.filled(size, "card")
  dice.sample(list, size).add("joker")
  System.print(list.count)
}
//> 0
//> 1
//> 2
//> 3
