//@ rule: list.subscript.bounds
// Cut to 32 bits, this index would be 0.
var list = ["only"]
list[4294967296] //! runtime error: Subscript out of bounds.
