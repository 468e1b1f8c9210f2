//@ rule: random.float.between
import "random" for Random
var dice = Random.new(36)
var draws = (1..300).map {|n| dice.float(-3, 5) }.toList
System.print(draws.all {|x| x >= -3 && x <= 5 }) //> true
System.print([draws.any {|x| x < -2 }, draws.any {|x| x > 4 }, draws.any {|x| !x.isInteger }]) //> [true, true, true]
