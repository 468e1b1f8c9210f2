//@ rule: random.seed.element-type
import "random" for Random
var seed = "42"
Random.new(seed) //! runtime error: Sequence elements must all be numbers.
