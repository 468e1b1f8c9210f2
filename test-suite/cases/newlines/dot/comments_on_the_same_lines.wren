//@ rule: newlines.dot.leading
var letters = "abc".toList // split
  /* then */ .join("/") // and joined
System.print(letters) //> a/b/c
