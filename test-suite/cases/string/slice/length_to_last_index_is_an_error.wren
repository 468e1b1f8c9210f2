//@ rule: string.slice.start-bounds, string.slice.empty-at-end
// -1 and 3 are the same offset, but only -1 may follow a start at the length.
System.print("helm"[3..3]) //> m
"helm"[4..3] //! runtime error: Range start out of bounds.
