//@ rule: calls.subscript.arity, calls.missing.error
var rows = [[1, 2], [3, 4]]
System.print(rows[1][0]) //> 3
System.print(rows[1, 0]) //! runtime error: List does not implement '[_,_]'.
