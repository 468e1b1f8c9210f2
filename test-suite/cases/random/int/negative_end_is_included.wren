//@ rule: random.int.descending, random.module.import
import "random" for Random
var dice = Random.new(48)
var draws = (1..200).map {|n| dice.int(-3) }.toList
System.print((-5..2).where {|n| draws.contains(n) }.toList) //> [-3, -2, -1]
