//@ rule: random.list.type
import "random" for Random
Random.new(1).sample(6) //! runtime error
