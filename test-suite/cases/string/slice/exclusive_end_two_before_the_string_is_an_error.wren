//@ rule: string.slice.end-bounds
var word = "hull"
System.print(word[1...-5]) //> uh
word[1...-6] //! runtime error: Range end out of bounds.
