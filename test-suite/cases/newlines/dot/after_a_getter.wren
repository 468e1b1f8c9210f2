//@ rule: newlines.dot.leading
var digits = 1234.toString
  .bytes
  .count
System.print(digits) //> 4
