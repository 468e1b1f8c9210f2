//@ rule: random.sample.empty
import "random" for Random
Random.new(1).sample([]) //! runtime error: Not enough elements to sample.
