//@ rule: random.list.type
import "random" for Random
Random.new(1).sample(true, 1) //! runtime error
