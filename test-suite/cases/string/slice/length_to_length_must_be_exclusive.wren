//@ rule: string.slice.start-bounds, string.slice.empty-at-end
// Both ends are outside the string, so either may be reported.
System.print("helm"[4...4].isEmpty) //> true
"helm"[4..4] //! runtime error
