//@ rule: random.class.instances
import "random" for Random
Random.new(6).float //! runtime error: Random does not implement 'float'.
