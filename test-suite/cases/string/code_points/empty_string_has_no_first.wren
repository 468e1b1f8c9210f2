//@ rule: string.views.index-bounds
// The answer is an error, not -1.
System.print("\xfe".codePoints[0]) //> -1
"".codePoints[0] //! runtime error: Index out of bounds.
