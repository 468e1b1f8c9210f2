//@ rule: list.subscript.type
var list = ["a"]
list[null] //! runtime error: Subscript must be a number or a range.
