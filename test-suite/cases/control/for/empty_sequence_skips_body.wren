//@ rule: control.for.each-element
for (empty in [[], "", {}, 5...5]) {
  for (item in empty) System.print("never")
}
System.print("after") //> after
