//@ rule: random.bounds.type
import "random" for Random
Random.new(1).int(1, null) //! runtime error: Null does not implement '-(_)'.
