//@ rule: calls.subscript.arity, calls.missing.error
var cells = {}
System.print(cells[1] = "x") //> x
cells[1, 2, 3] = "x" //! runtime error: Map does not implement '[_,_,_]=(_)'.
