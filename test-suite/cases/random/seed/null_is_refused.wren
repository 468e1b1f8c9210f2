//@ rule: random.seed.type
import "random" for Random
Random.new(null) //! runtime error: Seed must be a number or a sequence of numbers.
