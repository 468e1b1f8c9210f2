//@ rule: list.swap.index-errors
[1, 2, 3].swap(3 / 2, 0) //! runtime error: Index 0 must be an integer.
