//@ rule: list.swap.index-errors
[1, 2, 3].swap(0, 0 / 0) //! runtime error: Index 1 must be an integer.
