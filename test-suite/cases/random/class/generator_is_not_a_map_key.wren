//@ rule: random.class.instances, values.map.key-kinds
import "random" for Random
var table = {Random.new(6): 1} //! runtime error: Key must be a value type.
