//@ rule: list.store.bounds, list.store.result
var list = [1, 2]
System.print(list[1] = 3) //> 3
list[2] = 4 //! runtime error: Subscript out of bounds.
