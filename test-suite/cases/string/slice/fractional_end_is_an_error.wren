//@ rule: string.slice.integers
var word = "rudder"
System.print(word[0..6 / 2]) //> rudd
word[0..5 / 2] //! runtime error: Range end must be an integer.
