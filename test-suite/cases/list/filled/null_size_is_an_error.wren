//@ rule: list.filled.size
var size = null
List.filled(size, 0) //! runtime error: Size must be a number.
