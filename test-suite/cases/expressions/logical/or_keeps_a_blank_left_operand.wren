//@ rule: expressions.logical.or, control.truth.true-values
System.print(0 || "right") //> 0
System.print(("" || "right") == "") //> true
