//@ rule: string.slice.end-bounds
// The second end is 2 modulo 2^32.
System.print("hull"[0...2]) //> hu
"hull"[0...4294967298] //! runtime error: Range end out of bounds.
