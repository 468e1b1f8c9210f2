//@ rule: calls.subscript.syntax
var list = []
list.add(1)
list[] = 2 //! compile error
