//@ rule: list.remove-at.index-errors
[1, 2, 3].removeAt(-1.5) //! runtime error: Index must be an integer.
