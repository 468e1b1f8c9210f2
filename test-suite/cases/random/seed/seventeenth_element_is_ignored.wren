//@ rule: random.seed.sequence, random.seed.later-elements
import "random" for Random
var seed = (1001..1016).toList
var plain = Random.new(seed)
var padded = Random.new(seed + ["not a number"])
System.print((1..40).all {|n| plain.float() == padded.float() }) //> true
