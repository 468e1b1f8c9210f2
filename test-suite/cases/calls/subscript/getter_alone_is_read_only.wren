//@ rule: calls.subscript.setter, calls.missing.error
var word = "cat"
System.print(word[0]) //> c
word[0] = "b" //! runtime error: String does not implement '[_]=(_)'.
