//@ rule: random.bounds.type
import "random" for Random
Random.new(1).int(1..6) //! runtime error: Right operand must be a number.
