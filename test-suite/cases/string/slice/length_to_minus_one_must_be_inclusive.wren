//@ rule: string.slice.start-bounds, string.slice.empty-at-end
// Only the two-dot form is allowed at the very end.
System.print("helm"[4..-1].isEmpty) //> true
"helm"[4...-1] //! runtime error: Range start out of bounds.
