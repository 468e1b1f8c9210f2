//@ rule: list.slice.empty-at-end, list.slice.start-errors
// Both bounds are outside the list, so either may be blamed.
var list = [1, 2]
System.print(list[2...2]) //> []
list[2..2] //! runtime error
