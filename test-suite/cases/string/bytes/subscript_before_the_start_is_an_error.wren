//@ rule: string.views.index-bounds
var bytes = "aß".bytes
System.print(bytes[-3]) //> 97
bytes[-4] //! runtime error: Index out of bounds.
