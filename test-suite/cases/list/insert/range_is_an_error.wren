//@ rule: list.insert.index-errors
[1, 2].insert(0..0, 9) //! runtime error: Index must be a number.
