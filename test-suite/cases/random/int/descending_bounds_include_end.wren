//@ rule: random.int.descending, random.module.import
import "random" for Random
var dice = Random.new(49)
var draws = (1..200).map {|n| dice.int(6, 3) }.toList
System.print((0..9).where {|n| draws.contains(n) }.join(" ")) //> 3 4 5
