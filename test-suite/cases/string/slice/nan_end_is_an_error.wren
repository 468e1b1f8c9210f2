//@ rule: string.slice.integers
// nan would slip through both bounds checks.
System.print("rudder"[1..(0 / 1)]) //> ur
"rudder"[1..(0 / 0)] //! runtime error: Range end must be an integer.
