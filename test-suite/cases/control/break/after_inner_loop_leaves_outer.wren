//@ rule: control.break.innermost
while (true) {
  for (n in 1..2) System.write(n)
  break
}
System.print(" once") //> 12 once
