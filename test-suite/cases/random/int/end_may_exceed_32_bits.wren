//@ rule: random.int.up-to
import "random" for Random
var dice = Random.new(45)
var draws = (1..60).map {|n| dice.int(1e12) }.toList
System.print([draws.all {|x| x.isInteger && x < 1e12 }, draws.any {|x| x > 1e11 }]) //> [true, true]
