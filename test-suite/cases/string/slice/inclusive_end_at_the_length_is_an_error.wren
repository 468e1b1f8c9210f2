//@ rule: string.slice.end-bounds
var word = "hull"
System.print(word[1..3]) //> ull
word[1..4] //! runtime error: Range end out of bounds.
