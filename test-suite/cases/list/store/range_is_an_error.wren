//@ rule: list.store.type
var list = [1, 2, 3]
System.print(list[0..1]) //> [1, 2]
list[0..1] = [8, 9] //! runtime error: Subscript must be a number.
