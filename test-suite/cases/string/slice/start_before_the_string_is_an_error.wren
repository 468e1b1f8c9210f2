//@ rule: string.slice.start-bounds
var word = "helm"
System.print(word[-4..1]) //> he
word[-5..1] //! runtime error: Range start out of bounds.
