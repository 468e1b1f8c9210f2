//@ rule: list.times.count
[1, 2] * [2] //! runtime error: Count must be a non-negative integer.
