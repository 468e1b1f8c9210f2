//@ rule: random.list.type
import "random" for Random
Random.new(1).shuffle(null) //! runtime error
