//@ rule: calls.subscript.syntax
var list = [1]
System.print(list[0])
System.print(list[]) //! compile error
