//@ rule: list.subscript.element
System.print(["first", "last"][-0]) //> first
