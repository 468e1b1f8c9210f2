//@ rule: list.swap.index-errors, calls.named.core-null
var list = [1, 2]
System.print(list.swap(0, list.count - 1)) //> null
list.swap(0, list.count) //! runtime error: Index 1 out of bounds.
