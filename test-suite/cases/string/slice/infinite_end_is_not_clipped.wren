//@ rule: string.slice.end-bounds
// -1 is the way to say "to the end".
System.print("hull"[2..-1]) //> ll
"hull"[2..(1 / 0)] //! runtime error: Range end out of bounds.
