//@ rule: string.subscript.bounds
// The second is 1 modulo 2^32.
System.print("cove"[1]) //> o
"cove"[4294967297] //! runtime error: Subscript out of bounds.
