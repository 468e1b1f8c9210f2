//@ rule: errors.line.innermost, list.subscript.bounds
// The failing call is the last thing on its line.
var empty = []
var item = empty[0] //! runtime error: Subscript out of bounds.


System.print(item)
