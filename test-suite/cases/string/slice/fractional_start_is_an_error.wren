//@ rule: string.slice.integers
var word = "rudder"
System.print(word[6 / 2..-1]) //> der
word[5 / 2..-1] //! runtime error: Range start must be an integer.
