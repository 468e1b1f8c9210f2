//@ rule: list.store.bounds, list.store.result
var list = [1, 2]
System.print(list[-2] = 0) //> 0
list[-3] = 0 //! runtime error: Subscript out of bounds.
