//@ rule: random.sample.several
import "random" for Random
var dice = Random.new(58)
System.print([dice.sample([1, 2], 0), dice.sample([], 0)]) //> [[], []]
