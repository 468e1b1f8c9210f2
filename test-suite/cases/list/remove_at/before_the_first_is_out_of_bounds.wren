//@ rule: list.remove-at.index-errors
System.print([1, 2].removeAt(-2)) //> 1
[1, 2].removeAt(-3) //! runtime error: Index out of bounds.
