//@ rule: list.subscript.bounds
var none = []
none[0] //! runtime error: Subscript out of bounds.
