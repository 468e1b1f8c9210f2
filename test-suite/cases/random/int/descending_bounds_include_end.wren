//@ rule: random.int.descending, random.module.import
import "random" for Random
var dice = Random.new(49)
var draws = (1..200).map {|n| dice.int(6, 3) }.toList
for (element in (0..9).where {|n| draws.contains(n) }) System.print(element)
//> 3
//> 4
//> 5
