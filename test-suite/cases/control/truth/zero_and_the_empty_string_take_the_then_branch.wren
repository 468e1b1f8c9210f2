//@ rule: control.truth.true-values
if (0) System.print("zero") //> zero
if ("") System.print("empty") //> empty
System.print(0 ? "true" : "false") //> true
System.print("" ? "true" : "false") //> true
