//@ rule: random.bounds.type
import "random" for Random
Random.new(1).float(null, 9) //! runtime error: Right operand must be a number.
