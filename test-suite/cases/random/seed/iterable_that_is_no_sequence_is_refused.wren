//@ rule: random.seed.type
import "random" for Random
class Once {
  static iterate(i) { !i }
  static iteratorValue(i) { 5 }
}
Random.new(Once) //! runtime error: Seed must be a number or a sequence of numbers.
