//@ rule: random.bounds.type
import "random" for Random
Random.new(1).float(0, true) //! runtime error: Bool does not implement '-(_)'.
