//@ rule: random.seed.repeatable, system.gc.unobservable, random.int.word
import "random" for Random
var first = Random.new(11)
System.gc()
var second = Random.new(11)
System.print((1..20).all {|n| first.int() == second.int() }) //> true
