//@ rule: newlines.dot.leading
var cleaned = " a-b ".trim()
  .split("-")
  .join("+")
System.print(cleaned) //> a+b
