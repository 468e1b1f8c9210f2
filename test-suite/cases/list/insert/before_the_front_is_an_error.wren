//@ rule: list.insert.index-errors
System.print([1, 2].insert(-3, "fits")) //> fits
[1, 2].insert(-4, "gap") //! runtime error: Index out of bounds.
