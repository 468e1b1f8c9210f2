//@ rule: string.subscript.at-length
var word = "oar"
System.print(word[2]) //> r
word[3] //! runtime error: Subscript out of bounds.
