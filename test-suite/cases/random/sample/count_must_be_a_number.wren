//@ rule: random.sample.count-type
import "random" for Random
Random.new(1).sample([1, 2], "1") //! runtime error: String does not implement '>(_)'.
