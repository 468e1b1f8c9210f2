//@ rule: calls.subscript.getter, calls.missing.error
System.print((5..9).toList[1]) //> 6
System.print((5..9)[1]) //! runtime error: Range does not implement '[_]'.
