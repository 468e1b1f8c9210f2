//@ rule: sequence.take.count
(1..3).take(1 / 0) //! runtime error: Count must be a non-negative integer.
