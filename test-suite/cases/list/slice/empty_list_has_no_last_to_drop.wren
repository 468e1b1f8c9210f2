//@ rule: list.slice.empty-at-end, list.slice.start-errors
System.print([1][0...-1]) //> []
[][0...-1] //! runtime error: Range start out of bounds.
