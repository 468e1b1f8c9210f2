//@ rule: string.subscript.at-length
var word = "ßßx"
System.print([word.count, word[4]]) //> [3, x]
word[word.bytes.count] //! runtime error: Subscript out of bounds.
