//@ rule: string.subscript.bounds, string.subscript.negative
// An infinity passes the integer check.
System.print("cove"[-1 / 1]) //> e
"cove"[-1 / 0] //! runtime error: Subscript out of bounds.
