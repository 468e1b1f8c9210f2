//@ rule: list.remove-at.index-errors
var stack = ["top"]
System.print(stack.removeAt(-1)) //> top
stack.removeAt(-1) //! runtime error: Index out of bounds.
