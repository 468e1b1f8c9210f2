//@ rule: control.break.exits
for (exit in 1..4) {
  while (true) {
    if (exit == 1) break
    System.write("a")
    if (exit == 2) break
    System.write("b")
    if (exit != 3) System.write("c") else break
    break
  }
  System.write("|")
}
System.print() //> |a|ab|abc|
