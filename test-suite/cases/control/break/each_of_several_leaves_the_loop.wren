//@ rule: control.break.exits
for (exit in 1..4) {
  while (true) {
    if (exit == 1) break
    System.print("a")
    if (exit == 2) break
    System.print("b")
    if (exit != 3) System.print("c") else break
    break
  }
  System.print("|")
}
//> |
//> a
//> |
//> a
//> b
//> |
//> a
//> b
//> c
//> |
