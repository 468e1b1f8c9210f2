//@ rule: string.views.index-bounds
var bytes = "aß".bytes
System.print(bytes[bytes.count - 1]) //> 159
bytes[bytes.count] //! runtime error: Index out of bounds.
