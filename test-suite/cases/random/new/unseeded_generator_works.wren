//@ rule: random.new.unseeded
import "random" for Random
var dice = Random.new()
var draws = (1..50).map {|n| dice.float() }.toList
System.print(draws.all {|x| x >= 0 && x < 1 }) //> true
System.print(draws.any {|x| x != draws[0] }) //> true
