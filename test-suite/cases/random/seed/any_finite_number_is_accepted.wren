//@ rule: random.seed.number
import "random" for Random
System.print([0, -7, 0.5, 1e15].all {|seed| Random.new(seed).float() < 1 }) //> true
