//@ rule: random.seed.sequence
import "random" for Random
var firsts = [[97, 98, 99], 97..99, "abc".bytes].map {|seed| Random.new(seed).float() }.toList
System.print(firsts[0] == firsts[1] && firsts[1] == firsts[2]) //> true
