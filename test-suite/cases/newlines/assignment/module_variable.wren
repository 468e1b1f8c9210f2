//@ rule: newlines.assignment.after-var-equals
var harbour =
  "Stromness"
System.print(harbour.count) //> 9
