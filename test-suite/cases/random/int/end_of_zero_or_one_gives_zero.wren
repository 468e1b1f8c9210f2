//@ rule: random.int.empty
import "random" for Random
var dice = Random.new(44)
System.print((1..50).all {|n| dice.int(0) == 0 && dice.int(1) == 0 }) //> true
