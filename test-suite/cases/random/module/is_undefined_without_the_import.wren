//@ rule: random.module.import
import "random"
Random.new() //! compile error
