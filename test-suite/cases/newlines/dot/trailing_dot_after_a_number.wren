//@ rule: newlines.dot.after
// The dot is not a decimal point.
var root = 16.
  sqrt
System.print(root) //> 4
