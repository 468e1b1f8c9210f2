//@ rule: list.remove-at.index-errors
System.print([1, 2].removeAt(1)) //> 2
[1, 2].removeAt(2) //! runtime error: Index out of bounds.
