//@ rule: string.subscript.type
var word = "inlet"
System.print(word[(word.count / 2).floor]) //> l
word[word.count / 2] //! runtime error: Subscript must be an integer.
