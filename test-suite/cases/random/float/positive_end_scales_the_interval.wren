//@ rule: random.float.up-to
import "random" for Random
var dice = Random.new(33)
var draws = (1..300).map {|n| dice.float(2.5) }.toList
System.print(draws.all {|x| x >= 0 && x < 2.5 }) //> true
System.print([draws.any {|x| x < 0.4 }, draws.any {|x| x > 2.1 }]) //> [true, true]
