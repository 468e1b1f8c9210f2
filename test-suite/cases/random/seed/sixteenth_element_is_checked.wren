//@ rule: random.seed.element-type
import "random" for Random
Random.new((1..15).toList + [null]) //! runtime error: Sequence elements must all be numbers.
