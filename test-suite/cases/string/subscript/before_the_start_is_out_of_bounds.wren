//@ rule: string.subscript.bounds, string.subscript.negative
var word = "oar"
System.print(word[-3]) //> o
word[-4] //! runtime error: Subscript out of bounds.
