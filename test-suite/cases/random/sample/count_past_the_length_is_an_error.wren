//@ rule: random.sample.too-few
import "random" for Random
Random.new(1).sample([1, 2], 3) //! runtime error: Not enough elements to sample.
