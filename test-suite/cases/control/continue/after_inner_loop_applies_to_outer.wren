//@ rule: control.continue.innermost
var round = 0
while (round < 3) {
  round = round + 1
  for (n in 1..2) System.write(".")
  if (round == 2) continue
  System.write(round)
}
System.print() //> ..1....3
