//@ rule: list.iterate.iterator-errors
var list = [1]
var cursor = list.iterate(0)
System.print(cursor) //> false
list.iterate(cursor) //! runtime error: Iterator must be a number.
