//@ rule: sequence.take.count
var nan = 0 / 0
"abc".take(nan) //! runtime error: Count must be a non-negative integer.
