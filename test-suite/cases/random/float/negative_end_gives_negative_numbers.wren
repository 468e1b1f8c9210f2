//@ rule: random.float.up-to
import "random" for Random
var dice = Random.new(34)
var draws = (1..300).map {|n| dice.float(-8) }.toList
System.print([draws.all {|x| x <= 0 && x > -8 }, draws.any {|x| x < -7 }]) //> [true, true]
