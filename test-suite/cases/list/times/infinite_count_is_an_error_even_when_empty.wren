//@ rule: list.times.count
[] * (1 / 0) //! runtime error: Count must be a non-negative integer.
