//@ rule: object.root.only-listed
// A slice is written with a range.
System.print("harbor"[1..3]) //> arb
"harbor"[1, 3] //! runtime error: String does not implement '[_,_]'.
