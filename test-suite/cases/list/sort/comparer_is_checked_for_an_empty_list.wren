//@ rule: list.sort.comparer-type
[].sort("descending") //! runtime error: Comparer must be a function.
