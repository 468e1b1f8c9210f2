//@ rule: string.slice.start-bounds
var word = "helm"
for (at in 4..5) {
  System.print(word[at...at].count) //! runtime error: Range start out of bounds.
}
//> 0
