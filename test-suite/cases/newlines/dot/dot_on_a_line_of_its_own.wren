//@ rule: newlines.dot.leading, newlines.dot.after
var mast = "tall"
System.print(mast
  .
  count) //> 4
