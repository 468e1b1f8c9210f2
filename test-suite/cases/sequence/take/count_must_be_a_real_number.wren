//@ rule: sequence.take.count
// Answering the same methods as a number is not enough.
class Two {
  static isInteger { true }
  static <(other) { false }
}
[1, 2, 3].take(Two) //! runtime error: Count must be a non-negative integer.
