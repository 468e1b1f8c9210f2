//@ rule: string.views.index-bounds
// A NUL byte is there to be read, but an empty string has nothing.
System.print("\0".bytes[-1]) //> 0
"".bytes[-1] //! runtime error: Index out of bounds.
