//@ rule: list.insert.index-errors
[].insert(1, "gap") //! runtime error: Index out of bounds.
