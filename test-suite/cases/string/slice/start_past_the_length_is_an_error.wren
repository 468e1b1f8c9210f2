//@ rule: string.slice.start-bounds, string.slice.empty-at-end
var word = "helm"
System.print(word[4..-1].count) //> 0
word[5..-1] //! runtime error: Range start out of bounds.
