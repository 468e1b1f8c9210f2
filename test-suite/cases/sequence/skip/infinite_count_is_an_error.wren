//@ rule: sequence.skip.count
var infinity = 1 / 0
"abc".skip(infinity) //! runtime error: Count must be a non-negative integer.
