//@ rule: list.clear.empties, list.subscript.bounds
var list = ["stale"]
list.clear()
list[0] //! runtime error: Subscript out of bounds.
