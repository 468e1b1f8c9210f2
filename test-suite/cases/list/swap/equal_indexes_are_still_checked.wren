//@ rule: list.swap.index-errors
// Both indexes are bad, so either may be blamed.
[].swap(0, 0) //! runtime error
