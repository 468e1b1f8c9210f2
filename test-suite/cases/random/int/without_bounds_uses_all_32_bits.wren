//@ rule: random.int.word
import "random" for Random
var dice = Random.new(41)
var draws = (1..100).map {|n| dice.int() }.toList
System.print(draws.all {|x| x.isInteger && x >= 0 && x <= 0xffffffff }) //> true
System.print([draws.reduce {|a, b| a | b }, draws.reduce {|a, b| a & b }]) //> [4294967295, 0]
