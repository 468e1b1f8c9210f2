//@ rule: random.module.import, variables.lookup.undefined
import "random"
Random.new() //! compile error
