//@ rule: random.seed.short-sequence
import "random" for Random
var seed = [3, 4]
Random.new(seed)
System.print(seed) //> [3, 4]
