//@ rule: string.subscript.bounds
var word = "oar"
System.print(word[2]) //> r
word[3] //! runtime error: Subscript out of bounds.
