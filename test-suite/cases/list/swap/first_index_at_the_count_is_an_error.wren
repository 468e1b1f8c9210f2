//@ rule: list.swap.index-errors, calls.named.core-null
var list = [1, 2]
System.print(list.swap(list.count - 1, 0)) //> null
list.swap(list.count, 0) //! runtime error: Index 0 out of bounds.
