//@ rule: newlines.dot.leading
var word = "anchor"
var size = word
  .count
System.print(size) //> 6
