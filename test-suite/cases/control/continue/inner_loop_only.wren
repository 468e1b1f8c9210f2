//@ rule: control.continue.innermost
for (a in 1..3) {
  for (b in 1..3) {
    if (a == b) continue
    System.print(b)
  }
  System.print("/")
}
//> 2
//> 3
//> /
//> 1
//> 3
//> /
//> 1
//> 2
//> /
