//@ rule: control.continue.innermost
var round = 0
while (round < 3) {
  round = round + 1
  for (n in 1..2) System.print(".")
  if (round == 2) continue
  System.print(round)
}
//> .
//> .
//> 1
//> .
//> .
//> .
//> .
//> 3
