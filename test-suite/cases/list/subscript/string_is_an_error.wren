//@ rule: list.subscript.type
var list = ["a"]
System.print(list[Num.fromString("0")]) //> a
list["0"] //! runtime error: Subscript must be a number or a range.
