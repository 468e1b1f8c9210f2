//@ rule: newlines.operator.after-infix
var first = null ||

  "fallback"
System.print(first) //> fallback
true ||
  System.print("never")
