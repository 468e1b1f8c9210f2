//@ rule: list.plus.iterates
System.print([1] + [null]) //> [1, null]
[1] + null //! runtime error: Null does not implement 'iterate(_)'.
