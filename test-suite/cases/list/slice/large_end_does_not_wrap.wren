//@ rule: list.slice.end-errors
// Cut to 32 bits, this end would be 1.
[1, 2, 3][0..4294967297] //! runtime error: Range end out of bounds.
