//@ rule: control.break.exits
while (System.print("tested")) { //> tested
  break
  System.print("unreachable")
}
