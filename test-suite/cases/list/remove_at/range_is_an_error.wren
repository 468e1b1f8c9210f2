//@ rule: list.remove-at.index-errors
[1, 2, 3].removeAt(0..1) //! runtime error: Index must be a number.
