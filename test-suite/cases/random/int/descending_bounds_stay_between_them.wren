//@ rule: random.int.either-order
import "random" for Random
var dice = Random.new(50)
var draws = (1..200).map {|n| dice.int(-4) }.toList + (1..200).map {|n| dice.int(14, 10) - 14 }
System.print(draws.all {|x| x.isInteger && x >= -4 && x <= 0 }) //> true
System.print((-3..-1).all {|n| draws.take(200).contains(n) && draws.skip(200).contains(n) }) //> true
