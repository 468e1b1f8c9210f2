//@ rule: random.float.between
import "random" for Random
var dice = Random.new(37)
System.print((1..200).map {|n| dice.float(9, 7) }.all {|x| x <= 9 && x >= 7 }) //> true
