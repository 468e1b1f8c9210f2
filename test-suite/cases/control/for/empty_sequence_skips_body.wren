//@ rule: control.for.each-element
for (empty in [[], "", {}]) {
  for (item in empty) System.print("never")
}
System.print("after") //> after
