//@ rule: control.continue.innermost
for (a in 1..3) {
  for (b in 1..3) {
    if (a == b) continue
    System.write(b)
  }
  System.write("/")
}
System.print() //> 23/13/12/
