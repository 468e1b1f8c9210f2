//@ rule: string.slice.start-bounds
var word = "helm"
System.print(word[word.count - 1..0]) //> mleh
word[word.count..0] //! runtime error: Range start out of bounds.
