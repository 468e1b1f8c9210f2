//@ rule: newlines.operator.after-infix
var last = true &&

  "second"
System.print(last) //> second
false &&
  System.print("never")
