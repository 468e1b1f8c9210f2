//@ rule: control.truth.true-values
System.print(0 && "right") //> right
System.print(0 || "right") //> 0
System.print([] || "right") //> []
