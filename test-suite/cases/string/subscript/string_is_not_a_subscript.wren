//@ rule: string.subscript.type
var word = "inlet"
System.print(word[word.indexOf("l")]) //> l
word["l"] //! runtime error: Subscript must be a number or a range.
