//@ rule: random.int.between
import "random" for Random
var dice = Random.new(46)
var draws = (1..300).map {|n| dice.int(-2, 2) }.toList
System.print((-4..4).where {|n| draws.contains(n) }.toList) //> [-2, -1, 0, 1]
