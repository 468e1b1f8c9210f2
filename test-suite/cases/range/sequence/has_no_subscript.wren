//@ rule: object.root.only-listed
System.print((5..9).toList[1]) //> 6
(5..9)[1] //! runtime error: Range does not implement '[_]'.
