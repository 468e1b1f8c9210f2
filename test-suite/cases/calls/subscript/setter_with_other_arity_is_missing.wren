//@ rule: calls.subscript.arity, calls.missing.error
var cells = {}
cells[1] = "x"
System.print(cells[1]) //> x
cells[1, 2, 3] = "x" //! runtime error: Map does not implement '[_,_,_]=(_)'.
