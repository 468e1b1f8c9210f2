//@ rule: expressions.logical.and, control.truth.true-values
System.print(0 && "right") //> right
System.print("" && "right") //> right
