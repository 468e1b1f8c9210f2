//@ rule: string.subscript.type
// nan is not read as 0.
System.print("inlet"[0 / 1]) //> i
"inlet"[0 / 0] //! runtime error: Subscript must be an integer.
