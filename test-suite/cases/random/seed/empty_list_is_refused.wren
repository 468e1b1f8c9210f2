//@ rule: random.seed.empty
import "random" for Random
Random.new([]) //! runtime error: Sequence cannot be empty.
