//@ rule: random.int.between
import "random" for Random
var dice = Random.new(47)
System.print([dice.int(7, 8), dice.int(-7, -6)]) //> [7, -7]
