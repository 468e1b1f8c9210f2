//@ rule: random.sample.several
import "random" for Random
System.print(Random.new(56).sample(["x", "x", "x"], 3)) //> [x, x, x]
