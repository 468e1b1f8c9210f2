//@ rule: newlines.assignment.after-var-equals
var knots =
  12
System.print(knots) //> 12
